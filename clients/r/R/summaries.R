#' Rank parameters by their effect
#'
#' Gives the Sobol indices of a study whose `design` is of the kind `sensitivity`.
#'
#' @inheritParams trophic_batches
#' @return A data frame with a row for each result `column` and `variable`. `first` and `total` are the indices, each
#'   with a 95 % interval from `_low` to `_high`. `basis` is `"all"`, or `"ok"` for a column that only some scenarios
#'   have; there is then no `total`.
#' @examplesIf nzchar(Sys.which(Sys.getenv("TROPHIC_COMMAND", "trophic")))
#' study <- list(
#'   model = list(kind = "food-chain", levels = 2, ea = "$ea", ma = "$ma"),
#'   noise = list(species = 1),
#'   design = list(kind = "sensitivity", points = 256),
#'   sweep = list(ea = list(from = 1, to = 5), ma = list(from = 1, to = 5))
#' )
#' trophic_sensitivity(study, columns = "cv_total")
#' @export
trophic_sensitivity <- function(study, params = NULL, server = NULL, token = NULL, columns = NULL,
                                progress = interactive(), command = NULL, threads = NULL) {
  runner <- new_runner(study, params, server, token, progress, threads, command)
  whole_table(runner, new_layout(columns = columns, sensitivity = TRUE))
}

#' Find where results cross a level
#'
#' Finds each place where a result crosses a level along a variable of the grid, such as the dispersal rate at which
#' synchrony changes its sign.
#'
#' @inheritParams trophic_batches
#' @param variable The name of a variable under `sweep`.
#' @param level The value to cross.
#' @return A data frame with a row for each crossing: the other variables, the result `column`, the interpolated
#'   `variable`, the grid's values `before` and `after`, and the `direction`, `"up"` or `"down"`.
#' @examples
#' \dontrun{
#' trophic_crossings("gradient.yaml", "d", columns = "synchrony")
#' }
#' @export
trophic_crossings <- function(study, variable, level = 0, params = NULL, server = NULL, token = NULL, columns = NULL,
                              progress = interactive(), command = NULL, threads = NULL) {
  if (!is_number(level)) {
    raise("`level` must be one finite number.")
  }
  crossings <- paste0(require_string(variable, "variable"), "=", json_numbers(level))
  runner <- new_runner(study, params, server, token, progress, threads, command)
  whole_table(runner, new_layout(columns = columns, crossings = crossings))
}
