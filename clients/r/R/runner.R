# Sends a question to where it belongs: an existing sweep, a new one on a server, or the command.

new_runner <- function(study, params, server, token, progress, threads, command) {
  runner <- list(reporter = new_reporter(progress))
  if (is_sweep(study)) {
    refuse_unused("with a sweep", params = params, server = server, token = token, threads = threads, command = command)
    return(c(runner, list(sweep = study)))
  }
  runner$input <- new_input(study, params)
  if (is.null(server)) {
    refuse_unused("without `server`", token = token)
    runner$command <- find_command(command)
    runner$options <- if (!is.null(threads)) list(threads = require_count(threads, "threads"))
  } else {
    refuse_unused("with `server`", threads = threads, command = command)
    runner$gateway <- new_gateway(server, token)
  }
  runner
}

refuse_unused <- function(context, ...) {
  given <- names(Filter(Negate(is.null), list(...)))
  if (length(given) > 0) {
    raise("`", given[1], "` cannot be used ", context, ".")
  }
}

is_local <- function(runner) !is.null(runner$command)

with_sweep <- function(runner, layout, use) {
  if (is.null(runner$sweep)) with_own_sweep(runner$gateway, runner$input, layout, use) else use(runner$sweep)
}

# Calls on_frame() with each part of the table as it comes.
stream_table <- function(runner, layout, on_frame) {
  report_outcome(if (is_local(runner)) {
    ask_command(runner, "run", c(layout, runner$options), "end", on_frame)
  } else {
    with_sweep(runner, layout, function(sweep) follow_sweep(sweep, runner$reporter, layout, on_frame))
  })
}

whole_table <- function(runner, layout) {
  if (is_local(runner)) {
    frames <- frame_collector()
    stream_table(runner, layout, frames$add)
    return(frames$table())
  }
  with_sweep(runner, layout, function(sweep) {
    end <- follow_sweep(sweep, runner$reporter)
    table <- download_table(sweep, layout, end[["total"]])
    report_outcome(end)
    table
  })
}
