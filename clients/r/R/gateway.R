# HTTP requests to a gateway, repeated while it is away.

# In seconds. Patience is short until the gateway has answered, because the address may simply be wrong.
first_patience <- 15
later_patience <- 300

# An environment, so that neither print() nor str() shows the token.
new_gateway <- function(server, token) {
  url <- require_string(server %||% from_environment("TROPHIC_SERVER") %||% "http://127.0.0.1:8080", "server")
  if (!grepl("^https?://[^/?#@[:space:]]*[^/?#@:[:space:]](/[^?#[:space:]]*)?$", url)) {
    raise("`server` must look like https://trophic.example.org.")
  }
  list2env(parent = emptyenv(), list(
    url = sub("/+$", "", url),
    token = if (!is.null(token)) require_string(token, "token"),
    patience = first_patience
  ))
}

# Read for each request, so that a saved sweep does not hold the environment's token.
authorization <- function(gateway) {
  token <- trimws(gateway$token %||% Sys.getenv("TROPHIC_TOKEN"))
  if (grepl("[^\\x21-\\x7e]", token, perl = TRUE, useBytes = TRUE)) {
    raise("The token holds characters that no token has.")
  }
  if (nzchar(token)) list(Authorization = paste("Bearer", token))
}

route <- function(path, query = list()) {
  values <- vapply(query, function(value) if (isTRUE(value)) "true" else curl::curl_escape(value), "")
  paste0("/api/", path, if (length(query) > 0) "?", paste(names(query), values, sep = "=", collapse = "&"))
}

request_json <- function(gateway, route, ...) {
  answer <- retrying(gateway, function() read_json(function(on_bytes) request(gateway, route, on_bytes, ...)))
  answer %||% raise(gateway$url, " does not answer like a Trophic gateway.")
}

# The object in the bytes that read() passes on, or NULL if they hold none.
read_json <- function(read) {
  pieces <- list()
  read(function(bytes) pieces[[length(pieces) + 1]] <<- bytes)
  body <- tryCatch(jsonlite::parse_json(mark_utf8(rawToChar(unlist(pieces)))), error = function(e) NULL)
  if (is.list(body)) body
}

# One attempt. A `body` makes it a POST, and `silence` is the seconds without data after which it counts as broken.
request <- function(gateway, route, on_bytes, body = NULL, headers = list(), silence = 600) {
  # Redirects are not followed: the token is for this server alone.
  handle <- curl::new_handle(followlocation = FALSE, connecttimeout = 10, low_speed_limit = 1, low_speed_time = silence)
  curl::handle_setheaders(handle, .list = c(headers, authorization(gateway)))
  if (!is.null(body)) {
    curl::handle_setopt(handle, post = TRUE, postfieldsize = length(body), postfields = body)
  }
  # curl_fetch_stream() would leave its connection behind whenever the server is out of reach.
  connection <- curl::curl(paste0(gateway$url, route), handle = handle)
  on.exit(close(connection))
  over_network(gateway, open(connection, "rbf", blocking = FALSE))
  response <- curl::handle_data(handle)
  if (response$status_code >= 300) {
    raise_refusal(gateway, response, read_json(function(on_bytes) drain(gateway, connection, on_bytes)))
  }
  gateway$patience <- later_patience
  drain(gateway, connection, on_bytes)
}

# It polls, since a blocking read would hold back an event until enough others had come to fill it.
drain <- function(gateway, connection, on_bytes) {
  while (isIncomplete(connection)) {
    bytes <- over_network(gateway, readBin(connection, "raw", 2^17))
    if (length(bytes) > 0) on_bytes(bytes) else Sys.sleep(0.01)
  }
}

# Newer versions of curl give the cause as a warning, before an error that says nothing.
over_network <- function(gateway, expression) {
  on_trouble <- function(condition) {
    outage("Cannot reach ", gateway$url, " (", gsub("\\s+", " ", conditionMessage(condition)), ").")
  }
  withCallingHandlers(expression, error = on_trouble, warning = on_trouble)
}

raise_refusal <- function(gateway, response, problem) {
  status <- response$status_code
  headers <- curl::parse_headers_list(response$headers)
  detail <- problem[["detail"]]
  said <- paste0(gateway$url, " answered with HTTP status ", status, if (is.null(detail)) "." else paste0(": ", detail))
  if (status %in% c(408, 429, 502, 503, 504)) {
    outage(said, wait = max(0, strtoi(headers[["retry-after"]], 10), na.rm = TRUE))
  } else if (status == 401) {
    raise(said, " Give a valid token as `token`, or in TROPHIC_TOKEN.")
  } else if (status == 413 && is.null(detail)) {
    raise(said, " The study, its files and `params` together are more than it, or a proxy before it, takes.")
  } else if (status < 400) {
    raise(said, " It points to ", headers[["location"]], "; if you trust that server, give it as `server`.")
  } else if (status == 400 && !is.null(detail)) {
    raise_problem(problem)
  }
  raise(said, fields = list(status = status))
}

has_status <- function(error, statuses) isTRUE(error[["status"]] %in% statuses)
