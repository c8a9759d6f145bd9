# Posts a study, and adds each data file that the gateway misses. Returns the answer, and the input with those files.
post_study <- function(gateway, path, input, query = list()) {
  key <- unique_key()
  headers <- list("Content-Type" = paste0("multipart/form-data; boundary=", key), "Idempotency-Key" = key)
  target <- route(path, c(list(file = input$name), query))
  repeat {
    answer <- tryCatch(
      request_json(gateway, target, body = multipart(input, key), headers = headers),
      trophic_study_error = identity
    )
    if (!inherits(answer, "trophic_study_error")) {
      return(list(answer = answer, input = input))
    }
    name <- answer[["missingFile"]]
    content <- requested_file(input, name) %||% stop(answer)
    input$files <- c(input$files, list(list(name = name, content = content)))
  }
}

# Not from R's random numbers, which set.seed() repeats.
unique_key <- function() sprintf("%s-%.0f", basename(tempfile("trophic-")), seconds_now() * 1e6)

requested_file <- function(input, name) {
  sent <- vapply(input$files, `[[`, "", "name")
  if (!is.character(name) || name %in% sent) {
    return(NULL)
  }
  # A server must get no file but those that the study or its parameters name.
  cells <- as_utf8(as.character(unlist(lapply(input$text_columns, unique))))
  if (!mentions(input$content, name) && !name %in% trimws(cells)) {
    return(NULL)
  }
  is_absolute <- grepl("^([/\\\\]|[A-Za-z]:)", name)
  path <- if (is_absolute) as_native(name) else paste0(input$folder, "/", as_native(name))
  if (is_readable_file(path)) read_bytes(path)
}

# Whether the path stands in the study, and not merely as a part of a longer one.
mentions <- function(content, path) {
  text <- c(charToRaw(" "), content, charToRaw(" "))
  spellings <- c(path, json_strings(path), gsub("'", "''", path, fixed = TRUE))
  nzchar(path) && any(vapply(lapply(spellings, charToRaw), function(bytes) {
    starts <- grepRaw(bytes, text, fixed = TRUE, all = TRUE)
    borders <- charToRaw(" \t\r\n\"',:[]{}")
    any(text[starts - 1] %in% borders & text[starts + length(bytes)] %in% borders)
  }, TRUE))
}

# By hand, since curl 5.0 cannot give a part a file name of our choice.
multipart <- function(input, boundary) {
  part <- function(field, name, content) {
    head <- sprintf(
      "--%s\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\nContent-Type: %s\r\n\r\n",
      boundary, field, curl::curl_escape(name), "application/octet-stream"
    )
    list(charToRaw(head), content, charToRaw("\r\n"))
  }
  unlist(list(
    part("study", input$name, input$content),
    lapply(input$files, function(file) part("file", file$name, file$content)),
    if (!is.null(input$params)) part("params", "params", input$params),
    charToRaw(paste0("--", boundary, "--\r\n"))
  ))
}
