#' Run a study
#'
#' Runs a study on this machine or on a server, and returns its results. The table is the same either way, bit for
#' bit. An interrupt ends the command, or cancels the sweep.
#'
#' @param study The path of a study file, or a list with its keys, as [trophic-package] describes.
#' @param params A data frame with a row for each scenario, and a column for each `$variable` that it sets. The
#'   study's other `sweep` variables are crossed with the rows. Further columns of text, factors or dates come back as
#'   text labels. A matrix with column names, or a list of columns, will do too.
#' @param server The address of a Trophic server. Without it, the study runs on this machine.
#' @param token Your token for the server. By default, the environment variable `TROPHIC_TOKEN`.
#' @param long Whether to give a row for each number, with `output`, its dimensions and `value`.
#' @param pooled Whether to give the mean, standard deviation and count over the replicates.
#' @param columns Keeps only the results that these names start, such as `c("cv_total", "synchrony")`.
#' @param progress Whether to show progress.
#' @param command The `trophic` command. By default, the environment variable `TROPHIC_COMMAND`, or else the one on
#'   the `PATH`.
#' @param threads How many threads the command uses. By default, one for each core.
#' @return A data frame in scenario order, with `scenario`, the variables, `status`, `error`, the outputs, `message`
#'   and `origin`. A value that does not exist is `NA`.
#' @seealso [trophic_batches()] for more results than fit in memory, and [trophic-package] for the errors.
#' @examplesIf nzchar(Sys.which(Sys.getenv("TROPHIC_COMMAND", "trophic")))
#' study <- list(
#'   model = list(kind = "food-chain", levels = 2, ea = 2, ma = 1),
#'   landscape = list(patches = 2),
#'   dispersal = list(rate = "$d"),
#'   noise = list(species = 1, patch = 1)
#' )
#' trophic_run(study, params = data.frame(d = c(0.01, 1, 100)), columns = "synchrony")
#' @export
trophic_run <- function(study, params = NULL, server = NULL, token = NULL, long = FALSE, pooled = FALSE,
                        columns = NULL, progress = interactive(), command = NULL, threads = NULL) {
  whole_table(new_runner(study, params, server, token, progress, threads, command), new_layout(long, pooled, columns))
}

#' Handle results as they arrive
#'
#' Calls a function with each part of the results, so that they need not fit in memory. Each scenario comes once. From
#' a server, the parts may come out of order.
#'
#' @inheritParams trophic_run
#' @param study A study as for [trophic_run()], or a sweep from [trophic_submit()] or [trophic_sweep()].
#' @param callback A function of a data frame. Its value is not used. If it stops with an error, so does the study;
#'   a sweep that was given as `study` goes on.
#' @return `NULL`, invisibly.
#' @examples
#' \dontrun{
#' least <- Inf
#' trophic_batches("chain.yaml", function(batch) least <<- min(least, batch$cv_total, na.rm = TRUE))
#' }
#' @export
trophic_batches <- function(study, callback, params = NULL, server = NULL, token = NULL, long = FALSE, columns = NULL,
                            progress = interactive(), command = NULL, threads = NULL) {
  if (!is.function(callback)) {
    raise("`callback` must be a function of a data frame.")
  }
  runner <- new_runner(study, params, server, token, progress, threads, command)
  stream_table(runner, new_layout(long, columns = columns), function(frame) if (nrow(frame) > 0) callback(frame))
  invisible()
}
