`%||%` <- function(value, default) if (is.null(value)) default else value

from_environment <- function(name) {
  value <- Sys.getenv(name)
  if (nzchar(value)) value
}

require_string <- function(value, name) {
  if (!is.character(value) || length(value) != 1 || is.na(value) || !nzchar(value)) {
    raise("`", name, "` must be one string.")
  }
  as_utf8(unname(value))
}

require_flag <- function(value, name) {
  if (!isTRUE(value) && !isFALSE(value)) {
    raise("`", name, "` must be TRUE or FALSE.")
  }
  isTRUE(value)
}

is_number <- function(value) is.numeric(value) && length(value) == 1 && is.finite(value)

# As text, since R would write 100000 as 1e+05.
require_count <- function(value, name) {
  if (!is_number(value) || value < 1 || value != round(value)) {
    raise("`", name, "` must be a whole number, from 1.")
  }
  sprintf("%.0f", as.double(value))
}

# Which table is asked for. Each entry is both an option of the command and a query parameter of the gateway.
new_layout <- function(long = FALSE, pooled = FALSE, columns = NULL, ...) {
  if (!is.null(columns) && (!is.character(columns) || length(columns) == 0 || anyNA(columns))) {
    raise("`columns` must hold the names of columns, or their beginnings.")
  }
  Filter(Negate(is.null), list(
    long = if (require_flag(long, "long")) TRUE,
    pooled = if (require_flag(pooled, "pooled")) TRUE,
    columns = if (!is.null(columns)) paste(as_utf8(columns), collapse = ","),
    ...
  ))
}
