# Starting, following and downloading a sweep on a gateway.

# The seconds of silence after which an answer is broken. A summary reads the whole sweep before its first byte.
longest_silence <- c(events = 60, table = 300, summary = 3600)

new_sweep <- function(gateway, id) structure(list(id = id, gateway = gateway), class = "trophic_sweep")

is_sweep <- function(value) inherits(value, "trophic_sweep")

sweep_route <- function(sweep, path = NULL, query = list()) {
  route(paste(c("sweeps", curl::curl_escape(sweep$id), path), collapse = "/"), query)
}

sweep_json <- function(sweep, path = NULL, query = list(), ...) {
  naming_sweep(sweep, request_json(sweep$gateway, sweep_route(sweep, path, query), ...))
}

naming_sweep <- function(sweep, expression) {
  tryCatch(expression, trophic_connection_error = function(lost) {
    if (!is.null(lost[["id"]])) stop(lost) # another sweep's, from a callback
    raise(
      conditionMessage(lost), " To return to the sweep: trophic_sweep(\"", sweep$id, "\", \"", sweep$gateway$url, "\")",
      class = "trophic_connection_error", fields = list(id = sweep$id)
    )
  })
}

# The check comes first so that a table which does not suit the study is refused before a long sweep.
start_sweep <- function(gateway, input, layout = list()) {
  checked <- post_study(gateway, "studies/check", input, layout)
  for (note in checked$answer[["notes"]]) tell_note(note)
  new_sweep(gateway, post_study(gateway, "sweeps", checked$input)$answer[["id"]])
}

# Starts a sweep for use(), and cancels it if that is interrupted or fails. After a lost connection it goes on.
with_own_sweep <- function(gateway, input, layout, use) {
  sweep <- start_sweep(gateway, input, layout)
  abandoned <- TRUE
  on.exit(if (abandoned) abandon(sweep))
  result <- withCallingHandlers(use(sweep), trophic_connection_error = function(lost) {
    abandoned <<- !identical(lost[["id"]], sweep$id)
  })
  abandoned <- FALSE
  result
}

# One attempt only: whoever interrupts does not want to wait.
abandon <- function(sweep) {
  tryCatch(
    request(sweep$gateway, sweep_route(sweep, "cancel"), identity, body = raw(), silence = 10),
    trophic_error = function(error) {
      has_ended <- has_status(error, c(404, 409))
      if (!has_ended) tell("Could not cancel sweep ", sweep$id, ". ", conditionMessage(error))
    }
  )
}

# Follows the sweep until it is done, and returns its last state. With on_frame(), its batches come too.
follow_sweep <- function(sweep, reporter, layout = list(), on_frame = NULL) {
  query <- if (is.null(on_frame)) list(results = "false") else c(list(format = "frames"), layout)
  last_id <- NULL
  end <- NULL
  began <- NULL
  advanced <- FALSE
  on_event <- function(event) {
    began <<- began %||% seconds_now()
    switch(event$name,
      progress = reporter$update(event_json(event)),
      results = for (line in event$data) on_frame(decode_frame(line)),
      end = end <<- event_json(event)
    )
    advanced <<- advanced || !is.null(event$id)
    last_id <<- event$id %||% last_id
  }
  attempt <- function() {
    began <<- NULL
    advanced <<- FALSE
    if (is.null(end)) {
      headers <- if (!is.null(last_id)) list("Last-Event-ID" = last_id)
      target <- sweep_route(sweep, "events", query)
      request(sweep$gateway, target, event_reader(on_event), headers = headers, silence = longest_silence[["events"]])
    }
    end %||% outage("The events from ", sweep$gateway$url, " broke off.")
  }
  # A proxy may end every connection after some seconds, and that is no reason to give up on a long sweep.
  held_for_a_while <- function() !is.null(began) && seconds_now() - began > 5
  on.exit(reporter$clear())
  require_done(sweep, naming_sweep(sweep, retrying(sweep$gateway, attempt, function() advanced || held_for_a_while())))
}

require_done <- function(sweep, end) {
  if (end[["state"]] != "done") {
    advice <- if (end[["state"]] == "cancelled") " trophic_results(partial = TRUE) gives the results that it has."
    raise("Sweep ", sweep$id, " was ", end[["state"]], ".", advice)
  }
  end
}

# A download that breaks starts over. A proxy may hide the break, so rows are counted where `scenarios` tells how many.
download_table <- function(sweep, layout, scenarios) {
  target <- sweep_route(sweep, "results", c(list(format = "frames"), layout))
  silence <- longest_silence[[if (any(names(layout) %in% c("sensitivity", "crossings"))) "summary" else "table"]]
  least_rows <- if (all(names(layout) %in% c("long", "columns", "partial"))) scenarios else 0
  naming_sweep(sweep, retrying(sweep$gateway, function() {
    frames <- frame_collector()
    lines <- line_reader(function(line) frames$add(decode_frame(line)))
    request(sweep$gateway, target, lines$feed, silence = silence)
    table <- frames$table()
    if (lines$is_within_line() || is.null(table) || nrow(table) < least_rows) {
      outage("The download from ", sweep$gateway$url, " was cut short.")
    }
    table
  }))
}

# Waits until the scenario is stored, which may be long before the sweep is done.
await_scenario <- function(sweep, number, reporter) {
  on.exit(reporter$clear())
  repeat {
    status <- sweep_json(sweep)
    may_come <- status[["state"]] %in% c("running", "paused") && as.double(number) <= status[["total"]]
    answer <- tryCatch(
      sweep_json(sweep, c("scenarios", number), list(whole = TRUE)),
      trophic_error = function(error) if (!may_come || !has_status(error, 404)) stop(error)
    )
    if (!is.null(answer)) {
      return(answer)
    }
    reporter$update(status)
    Sys.sleep(0.25)
  }
}
