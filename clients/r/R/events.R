# Takes bytes in pieces of any size, and calls on_line() with each whole line.
line_reader <- function(on_line) {
  pieces <- list()
  list(
    feed = function(bytes) {
      start <- 1L
      for (end in grepRaw("\n", bytes, fixed = TRUE, all = TRUE)) {
        line <- unlist(c(pieces, list(bytes[seq.int(start, length.out = end - start)])))
        pieces <<- list()
        start <- end + 1L
        on_line(mark_utf8(rawToChar(line)))
      }
      if (start <= length(bytes)) {
        pieces[[length(pieces) + 1]] <<- if (start == 1L) bytes else bytes[start:length(bytes)]
      }
    },
    is_within_line = function() length(pieces) > 0
  )
}

# Returns a function that takes the bytes of server-sent events. An event counts only once its blank line has come.
event_reader <- function(on_event) {
  event <- list()
  line_reader(function(line) {
    if (endsWith(line, "\r")) {
      line <- substr(line, 1, nchar(line) - 1)
    }
    if (nzchar(line)) {
      field <- sub(":.*", "", substr(line, 1, 8))
      if (field %in% c("event", "data", "id")) {
        skipped <- nchar(field) + 1 + startsWith(line, paste0(field, ": "))
        event[[field]] <<- c(event[[field]], substr(line, skipped + 1, .Machine$integer.max))
      }
    } else {
      whole <- event
      event <<- list()
      if (!is.null(whole$event)) on_event(list(name = whole$event, data = whole$data, id = whole$id))
    }
  })$feed
}

event_json <- function(event) jsonlite::parse_json(paste(event$data, collapse = "\n"))
