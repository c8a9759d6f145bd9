#' Run Trophic studies from R
#'
#' [trophic_run()] goes from a study and a data frame of parameters to a data frame of results, on this machine or on
#' a server. [trophic_submit()] starts a sweep that goes on after R has ended.
#'
#' @section Studies as lists:
#' A list has the keys of a study file, and its data files are looked for from the working directory.
#'
#' | in R | in the study |
#' | --- | --- |
#' | a list or vector with names | a mapping: `rate = c(Perch = 0.5)` |
#' | a list or vector without names | a list |
#' | a vector of length 1 | one value; `list(1)` and `I(1)` are lists of one |
#' | a matrix | a list of rows, as for `interactions`. Its names are not used |
#' | a data frame | a mapping for each row, as for `links`, `noise` or `patches` |
#' | `NULL` in a list with names | nothing: the key is left out |
#'
#' @section Errors:
#' All errors of this package have the class `trophic_error`, and some have another.
#'
#' | class | means | fields |
#' | --- | --- | --- |
#' | `trophic_study_error` | a fault in the study or `params` | `file`, `line`, `key`, `problem`, `suggestion` |
#' | `trophic_connection_error` | the server stayed out of reach | `id`, if there is a sweep |
#'
#' For a fault in `params`, `file` is `"params"` and `line` is the row.
#'
#' Scenarios that are not `ok`, or have a caveat, are counted in one warning of the class `trophic_warning`.
#'
#' A server is tried for 15 seconds at first. Once it has answered, an outage of up to five minutes is waited out, and
#' no scenario is lost or repeated.
#' @keywords internal
"_PACKAGE"
