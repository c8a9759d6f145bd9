#' Start a sweep on a server, or find one
#'
#' `trophic_submit()` starts a study and returns at once. The sweep goes on after R has ended, and `trophic_sweep()`
#' finds it again.
#'
#' @inheritParams trophic_run
#' @param server The address of a Trophic server. By default, the environment variable `TROPHIC_SERVER`, or else
#'   `http://127.0.0.1:8080`.
#' @param id A sweep's id, as in `sweep$id` or [trophic_list()].
#' @return A sweep, for [trophic_results()], [trophic_status()], [trophic_cancel()], [trophic_batches()],
#'   [trophic_scenario()], [trophic_sensitivity()] and [trophic_crossings()]. If you save it, a `token` that you gave
#'   as an argument is saved with it; one from the environment is not.
#' @examples
#' \dontrun{
#' sweep <- trophic_submit("chain.yaml", server = "https://trophic.example.org")
#' trophic_results(trophic_sweep(sweep$id, server = "https://trophic.example.org"))
#' }
#' @export
trophic_submit <- function(study, params = NULL, server = NULL, token = NULL) {
  start_sweep(new_gateway(server, token), new_input(study, params))
}

#' @rdname trophic_submit
#' @export
trophic_sweep <- function(id, server = NULL, token = NULL) {
  sweep <- new_sweep(new_gateway(server, token), require_string(id, "id"))
  sweep_json(sweep)
  sweep
}

#' @export
print.trophic_sweep <- function(x, ...) {
  writeLines(paste("Trophic sweep", x$id, "on", x$gateway$url))
  invisible(x)
}

#' Get a sweep's results
#'
#' Waits until a sweep is done, and downloads its results. An interrupt leaves the sweep running.
#'
#' @inheritParams trophic_run
#' @param sweep A sweep from [trophic_submit()] or [trophic_sweep()].
#' @param partial Whether to give the results that are there now, without waiting. A cancelled sweep has only those.
#' @inherit trophic_run return
#' @examples
#' \dontrun{
#' sweep <- trophic_submit("chain.yaml")
#' trophic_results(sweep, long = TRUE, columns = "cv")
#' }
#' @export
trophic_results <- function(sweep, long = FALSE, pooled = FALSE, columns = NULL, partial = FALSE,
                            progress = interactive()) {
  layout <- new_layout(long, pooled, columns)
  if (!require_flag(partial, "partial")) {
    return(whole_table(list(sweep = require_sweep(sweep), reporter = new_reporter(progress)), layout))
  }
  status <- trophic_status(sweep)
  table <- download_table(sweep, c(layout, partial = TRUE), status[["done"]])
  report_outcome(status)
  table
}

#' See how far a sweep is, or cancel it
#'
#' `trophic_cancel()` ends a sweep unless it is done, and keeps the results that it has.
#'
#' @inheritParams trophic_results
#' @return A list with the sweep's `state` (`"running"`, `"paused"`, `"done"` or `"cancelled"`), its `total` and `done`
#'   scenarios, their `statuses` and `caveats`, and more. `trophic_cancel()` returns it invisibly.
#' @examples
#' \dontrun{
#' sweep <- trophic_submit("chain.yaml")
#' trophic_status(sweep)$done
#' trophic_cancel(sweep)
#' }
#' @export
trophic_status <- function(sweep) sweep_json(require_sweep(sweep))

#' @rdname trophic_status
#' @export
trophic_cancel <- function(sweep) {
  invisible(tryCatch(
    sweep_json(require_sweep(sweep), "cancel", body = raw()),
    trophic_error = function(error) if (has_status(error, 409)) trophic_status(sweep) else stop(error)
  ))
}

require_sweep <- function(sweep) {
  if (!is_sweep(sweep)) {
    raise("`sweep` must come from trophic_submit(), or from trophic_sweep(id, server).")
  }
  sweep
}
