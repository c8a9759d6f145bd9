# What the user is told while a sweep runs, as messages.
new_reporter <- function(progress) {
  progress <- require_flag(progress, "progress")
  shown <- ""
  state <- ""
  clear <- function() {
    if (nzchar(shown)) tell("\r", strrep(" ", nchar(shown)), "\r", end = "")
    shown <<- ""
  }
  note <- function(text) {
    clear()
    tell_note(text)
  }
  update <- function(sweep) {
    if (identical(sweep[["state"]], "paused") && state != "paused") {
      note(paste("The sweep is paused. Waiting for it to be resumed.", sweep[["message"]]))
    }
    state <<- sweep[["state"]] %||% ""
    percent <- floor(100 * sweep[["done"]] / sweep[["total"]])
    line <- sprintf("%3.0f%% of %s", percent, format_scenarios(sweep[["total"]]))
    if (progress && line != shown) {
      tell("\r", line, end = "")
      shown <<- line
    }
  }
  list(note = note, update = update, clear = clear)
}

tell <- function(..., end = "\n") message(..., end, appendLF = FALSE, domain = NA)

tell_note <- function(text) {
  if (startsWith(text, "warning: ")) {
    warning(warningCondition(sub("^warning: ", "", text), class = "trophic_warning"))
  } else {
    tell(text)
  }
}

report_outcome <- function(sweep) {
  statuses <- unlist(sweep[["statuses"]])
  others <- statuses[names(statuses) != "ok" & statuses > 0]
  caveats <- unlist(sweep[["caveats"]])
  caveats <- caveats[caveats > 0]
  meanings <- c(
    largeNoise = "a population's CV is above 0.3, so the linear theory no longer holds",
    incomplete = "some numbers are missing"
  )[names(caveats)]
  sentences <- c(
    if (length(others) > 0) {
      sprintf("Of %s: %s.", format_scenarios(sum(statuses)), toString(paste(format_count(others), names(others))))
    },
    sprintf("In %s %s.", vapply(caveats, format_scenarios, ""), ifelse(is.na(meanings), "a warning applies", meanings))
  )
  if (length(sentences) > 0) {
    text <- paste(c(sentences, "Each scenario's `message` says why."), collapse = " ")
    warning(warningCondition(text, class = "trophic_warning"))
  }
}
