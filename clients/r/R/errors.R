raise <- function(..., class = NULL, fields = list()) {
  condition <- c(list(message = paste0(...), call = NULL), fields)
  stop(structure(condition, class = c(class, "trophic_error", "error", "condition")))
}

# The command and the gateway describe a problem alike.
raise_problem <- function(problem) {
  if (is.null(problem[["file"]])) {
    raise(problem[["detail"]])
  }
  fields <- problem[names(problem) %in% c("file", "line", "key", "problem", "suggestion", "missingFile")]
  raise(problem[["detail"]], class = "trophic_study_error", fields = fields)
}

# For faults that cannot be put to the command or the gateway, which find all others.
raise_in_input <- function(file, key, problem, suggestion) {
  raise_problem(list(
    detail = paste0(file, ": ", if (nzchar(key)) paste0(key, ": "), problem, ". ", suggestion),
    file = file, line = 0L, key = key, problem = problem, suggestion = suggestion
  ))
}
