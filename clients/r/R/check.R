#' Check a study
#'
#' Makes the checks of [trophic_run()], and runs no scenario.
#'
#' @inheritParams trophic_run
#' @return The study's outline: a list with `scenarios`, `populations`, `resultBytes`, `species`, `variables`, `fields`
#'   and `notes`, among others. A fault is an error of the class `trophic_study_error`.
#' @examplesIf nzchar(Sys.which(Sys.getenv("TROPHIC_COMMAND", "trophic")))
#' study <- list(model = list(kind = "food-chain", levels = 3, ea = "$ea", ma = 1))
#' trophic_check(study, params = data.frame(ea = 1:10))
#' @export
trophic_check <- function(study, params = NULL, server = NULL, token = NULL, command = NULL) {
  if (is_sweep(study)) {
    raise("A sweep has been checked already. trophic_status() tells how far it is.")
  }
  runner <- new_runner(study, params, server, token, progress = FALSE, threads = NULL, command)
  outline <- if (is_local(runner)) {
    runner$reporter$note <- identity # the outline has them
    ask_command(runner, "check", list(), "outline")
  } else {
    post_study(runner$gateway, "studies/check", runner$input)$answer
  }
  structure(simplify_arrays(outline), class = "trophic_outline")
}

#' @export
print.trophic_outline <- function(x, ...) {
  names_of <- function(entries) toString(vapply(entries, `[[`, "", "name"))
  facts <- c(
    scenarios = format_count(x$scenarios),
    populations = format_count(x$populations),
    species = toString(x$species, width = 200),
    variables = names_of(x$variables),
    fields = names_of(x$fields)
  )
  writeLines(c(x$name, paste0("  ", format(names(facts)), " ", facts)[nzchar(facts)], unlist(x$notes)))
  invisible(x)
}
