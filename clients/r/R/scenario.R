#' Look at one scenario
#'
#' Gives all that is known of one scenario, with its vectors and matrices labelled. On this machine only that scenario
#' is computed. A server runs the sweep until it has come that far.
#'
#' @inheritParams trophic_batches
#' @param number The scenario, from 1, as in the column `scenario`.
#' @return A list with `scenario`, `params`, `status`, `error`, any `message`, `origin`, and each field under its name
#'   in `outputs`, such as `cv.total`: a number, a named vector or a matrix with `dimnames`. Small systems also get
#'   `biomass`, `correlation` and `net_effects` unasked.
#'
#'   A population is called as in `"Perch in Mill pond"`, or by its species alone where there is one patch.
#' @examplesIf nzchar(Sys.which(Sys.getenv("TROPHIC_COMMAND", "trophic")))
#' study <- list(model = list(kind = "food-chain", levels = 3, ea = 2, ma = 1), outputs = "jacobian")
#' trophic_scenario(study)$jacobian
#' @export
trophic_scenario <- function(study, number = 1, params = NULL, server = NULL, token = NULL, progress = interactive(),
                             command = NULL) {
  number <- require_count(number, "number")
  runner <- new_runner(study, params, server, token, progress, threads = NULL, command)
  labelled_scenario(if (is_local(runner)) {
    ask_command(runner, "run", list(scenario = number), "scenario")
  } else {
    with_sweep(runner, list(), function(sweep) {
      answer <- await_scenario(sweep, number, runner$reporter)
      if (!is_sweep(study)) abandon(sweep) # nobody wants the rest
      answer
    })
  })
}

labelled_scenario <- function(answer) {
  about <- c("scenario", "params", "replicate", "status", "error", "message", "origin")
  outputs <- c(answer[["result"]], answer[["computed"]])
  outputs <- outputs[setdiff(names(outputs), c(about, "species", "patches", "pairs"))]
  fields <- lapply(flatten_fields(outputs), as_numbers)
  labelled <- Map(function(name, values) {
    axes <- unlist(answer[["axes"]][[name]])
    if (length(axes) == 0 || length(values) == 0) {
      return(values)
    }
    labels <- Map(axis_labels, axes, dim(values) %||% length(values), MoreArgs = list(name, fields, answer))
    if (is.array(values)) structure(values, dimnames = labels) else structure(values, names = labels[[1]])
  }, names(fields), fields)
  c(simplify_arrays(answer[["result"]][intersect(about, names(answer[["result"]]))]), labelled)
}

flatten_fields <- function(outputs, prefix = "") {
  do.call(c, unname(Map(function(name, value) {
    if (is.null(names(value))) structure(list(value), names = name) else flatten_fields(value, paste0(name, "."))
  }, paste0(prefix, names(outputs), recycle0 = TRUE), outputs)))
}

# From a number, a list of numbers or a list of rows, with nulls.
as_numbers <- function(value) {
  if (!is.list(value)) {
    return(as.double(value %||% NA))
  }
  if (length(value) > 0 && is.list(value[[1]])) {
    return(do.call(rbind, lapply(value, as_numbers)))
  }
  value[lengths(value) == 0] <- NA
  as.double(unlist(value))
}

axis_labels <- function(axis, count, field, fields, answer) {
  species <- unlist(answer[["species"]])
  patches <- unlist(answer[["patchNames"]]) %||% paste("Patch", seq_len(answer[["patches"]]))
  coordinates <- function(name) fields[[paste0(sub("\\..*", "", field), ".", name)]]
  labels <- switch(axis,
    species = species,
    patch = patches,
    population = if (length(patches) == 1) species else paste(species, "in", rep(patches, each = length(species))),
    pair = unlist(answer[["pairs"]]),
    source = unlist(answer[["sources"]]),
    time = ,
    sample = coordinates("time"),
    frequency = coordinates("frequency"),
    distance_bin = coordinates("distance"),
    distance = seq_len(count) - 1L
  )
  as.character(labels %||% seq_len(count))
}
