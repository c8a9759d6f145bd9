# Tables travel as frames: lines of JSON whose columns are base64 of little-endian numbers.

cells_in_a_frame <- 1e6

encode_frames <- function(columns) {
  height <- max(1, cells_in_a_frame %/% length(columns))
  count <- length(columns[[1]])
  frames <- lapply(seq(0, max(0, count - 1), by = height), function(skipped) {
    rows <- skipped + seq_len(min(height, count - skipped))
    encoded <- Map(function(name, values) encode_column(name, values[rows]), names(columns), columns)
    charToRaw(paste0("{\"rows\":", length(rows), ",\"columns\":", json_array(encoded), "}\n"))
  })
  unlist(frames)
}

encode_column <- function(name, values) {
  kind <- "\"type\":\"number\""
  if (is.character(values)) {
    levels <- unique(values[!is.na(values)])
    kind <- paste0("\"type\":\"text\",\"levels\":", json_array(json_strings(levels)))
    values <- match(values, levels, nomatch = 0L) - 1L
  }
  base64 <- processx::base64_encode(writeBin(values, raw(), endian = "little"))
  paste0("{\"name\":", json_strings(name), ",", kind, ",\"values\":\"", base64, "\"}")
}

decode_frame <- function(line) {
  frame <- jsonlite::parse_json(line)
  if (!is.null(frame[["note"]])) tell(frame[["note"]]) # why a summary is empty
  columns <- lapply(frame[["columns"]], decode_column, rows = frame[["rows"]])
  names(columns) <- vapply(frame[["columns"]], `[[`, "", "name")
  list2DF(columns, frame[["rows"]])
}

decode_column <- function(column, rows) {
  bytes <- jsonlite::base64_dec(charToRaw(column[["values"]])) # it would copy a string first
  read <- function(mode, size) {
    if (length(bytes) != rows * size) {
      raise("The column ", column[["name"]], " came with ", length(bytes), " bytes for ", rows, " rows.")
    }
    readBin(bytes, mode, rows, size, endian = "little")
  }
  switch(column[["type"]],
    number = {
      values <- read("double", 8)
      replace(values, is.na(values), NA)
    },
    integer = read("integer", 4),
    text = c(NA_character_, unlist(column[["levels"]]))[read("integer", 4) + 2L],
    raise("The column ", column[["name"]], " is of the unknown type ", column[["type"]], ". Update this package.")
  )
}

# Gathers the frames of one table. rbind() would be many times slower.
frame_collector <- function() {
  frames <- list()
  list(
    add = function(frame) frames[[length(frames) + 1]] <<- frame,
    table = function() {
      if (length(frames) == 0) {
        return(NULL)
      }
      columns <- lapply(seq_along(frames[[1]]), function(i) unlist(lapply(frames, .subset2, i)))
      names(columns) <- names(frames[[1]])
      list2DF(columns)
    }
  )
}
