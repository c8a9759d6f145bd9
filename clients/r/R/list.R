#' List a server's sweeps
#'
#' Lists the sweeps of everyone who uses the server, newest first.
#'
#' @inheritParams trophic_submit
#' @param search Keeps those with this text in their name or their owner's, in any case.
#' @return A data frame with `id`, `name`, `owner`, `state`, the counts of scenarios `total`, `done`, `ok`,
#'   `infeasible`, `unstable` and `failed`, and the times `created` and `finished`.
#' @examples
#' \dontrun{
#' newest <- trophic_sweep(trophic_list(search = "lake")$id[1])
#' }
#' @export
trophic_list <- function(server = NULL, token = NULL, search = "") {
  query <- if (!identical(search, "")) list(q = require_string(search, "search"))
  sweeps <- lapply(all_sweeps(new_gateway(server, token), query), function(sweep) c(sweep, sweep[["statuses"]]))
  column <- function(key, missing) vapply(sweeps, function(sweep) sweep[[key]] %||% missing, missing)
  time <- function(key) as.POSIXct(column(key, NA_character_), tz = "UTC", format = "%Y-%m-%dT%H:%M:%OS")
  list2DF(c(
    Map(column, c("id", "name", "owner", "state"), NA_character_),
    Map(column, c("total", "done", "ok", "infeasible", "unstable", "failed"), NA_integer_),
    list(created = time("createdAt"), finished = time("finishedAt"))
  ))
}

all_sweeps <- function(gateway, query, page_size = 1000L) {
  sweeps <- list()
  repeat {
    page <- request_json(gateway, route("sweeps", c(query, limit = page_size, offset = length(sweeps))))
    sweeps <- c(sweeps, page[["items"]])
    if (length(page[["items"]]) == 0 || length(sweeps) >= page[["total"]]) {
      # A sweep that starts meanwhile pushes another onto the next page.
      return(sweeps[!duplicated(vapply(sweeps, `[[`, "", "id"))])
    }
  }
}
