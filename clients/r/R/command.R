# The trophic command on this machine.

find_command <- function(command) {
  name <- as_native(require_string(command %||% from_environment("TROPHIC_COMMAND") %||% "trophic", "command"))
  path <- if (basename(name) == name) Sys.which(name)[[1]] else path.expand(name)
  if (file.access(path, 1) != 0 || dir.exists(path)) {
    raise(
      "Cannot find the command ", name, ". Unpack Trophic's package, trophic-VERSION.tar.gz, and put its bin folder ",
      "on the PATH or set TROPHIC_COMMAND to its bin/trophic. Or use a server, with the argument `server`."
    )
  }
  path
}

# Runs the command to its end, and returns the data of the event named `answer`.
ask_command <- function(runner, verb, options, answer, on_frame = NULL) {
  folder <- tempfile("trophic")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  on.exit(runner$reporter$clear(), add = TRUE)
  result <- NULL
  feed <- event_reader(function(event) {
    switch(event$name,
      note = runner$reporter$note(event_json(event)[["text"]]),
      progress = runner$reporter$update(event_json(event)),
      results = for (line in event$data) on_frame(decode_frame(line)),
      error = raise_problem(event_json(event))
    )
    if (event$name == answer) result <<- event_json(event)
  })

  errors <- file.path(folder, "stderr")
  child <- start_command(runner$command, verb, runner$input, options, folder, errors)
  on.exit(child$kill(), add = TRUE, after = FALSE)
  while (child$is_incomplete_output()) {
    child$poll_io(1000)
    feed(charToRaw(child$read_output()))
  }
  child$wait()
  if (child$get_exit_status() != 0 || is.null(result)) {
    said <- iconv(readLines(errors, warn = FALSE), "UTF-8", "UTF-8", sub = "byte")
    raise("trophic ended unexpectedly, with status ", child$get_exit_status(), ".\n", paste(said, collapse = "\n"))
  }
  result
}

start_command <- function(command, verb, input, options, folder, errors) {
  save <- function(bytes, name) {
    writeBin(bytes, file.path(folder, name))
    file.path(folder, name)
  }
  from_file <- !is.null(input$path)
  values <- vapply(options, function(value) if (isTRUE(value)) "" else paste0("=", value), "")
  arguments <- c(
    verb,
    if (from_file) sub("^([-@])", "./\\1", input$path) else "-", # lest a name be taken for an option
    "--events",
    if (!is.null(input$params)) c("--params", save(input$params, "params")),
    as_native(paste0("--", names(options), values, recycle0 = TRUE))
  )
  keeping_seed(processx::process$new(
    command, arguments,
    stdin = if (!from_file) save(input$content, "study"), stdout = "|", stderr = errors, encoding = "UTF-8"
  ))
}

# processx draws random numbers, and the caller's must not depend on where a study ran.
keeping_seed <- function(expression) {
  seed <- globalenv()[[".Random.seed"]]
  on.exit(if (!is.null(seed)) list2env(list(.Random.seed = seed), globalenv()))
  expression
}
