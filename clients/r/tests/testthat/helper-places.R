# The tests use the real command and a real platform, where the environment names them.

need_command <- function() testthat::skip_if(Sys.getenv("TROPHIC_COMMAND") == "", "TROPHIC_COMMAND is not set")

real_server <- function(scope = parent.frame()) {
  testthat::skip_if(Sys.getenv("TROPHIC_TEST_SERVER") == "", "TROPHIC_TEST_SERVER is not set")
  withr::local_envvar(TROPHIC_TOKEN = Sys.getenv("TROPHIC_TEST_TOKEN"), .local_envir = scope)
  Sys.getenv("TROPHIC_TEST_SERVER")
}

# Calls test() with the values of `server` for this machine and for the platform.
in_both_places <- function(test) {
  need_command()
  lapply(list(NULL, real_server()), test)
}

expect_same_bits <- function(actual, expected) {
  testthat::expect_identical(actual, expected)
  testthat::expect_true(identical(actual, expected, num.eq = FALSE, single.NA = FALSE))
}

same_in_both_places <- function(ask) {
  answers <- in_both_places(ask)
  expect_same_bits(answers[[2]], answers[[1]])
  answers[[1]]
}

study_error <- function(ask) {
  in_both_places(function(server) testthat::expect_error(ask(server), class = "trophic_study_error"))
}

# The rules are those of proxy.py.
local_proxy <- function(..., scope = parent.frame()) {
  server <- real_server(scope)
  testthat::skip_if(Sys.which("python3") == "", "the proxy needs python3")
  log <- withr::local_tempfile(.local_envir = scope)
  rules <- jsonlite::toJSON(list(...), auto_unbox = TRUE)
  proxy <- processx::process$new("python3", c(testthat::test_path("proxy.py"), server, rules, log), stdout = "|")
  withr::defer(proxy$kill(), scope)
  port <- character()
  while (length(port) == 0 && proxy$is_incomplete_output()) {
    proxy$poll_io(-1)
    port <- proxy$read_output_lines()
  }
  stopifnot("the proxy did not start" = length(port) == 1)
  list(url = paste0("http://127.0.0.1:", port), requests = function(pattern) {
    grep(pattern, vapply(readLines(log), jsonlite::parse_json, "", USE.NAMES = FALSE), value = TRUE)
  })
}

canned <- function(status, body = "", headers = NULL) {
  paste(c(paste("HTTP/1.1", status, "Canned"), "Connection: close", headers, "", body), collapse = "\r\n")
}

# Presses Ctrl-C at the first sign of progress.
interrupted <- function(expression) {
  press <- function(message) {
    if (grepl("% of", conditionMessage(message)) && !pressed) {
      pressed <<- TRUE
      tools::pskill(Sys.getpid(), tools::SIGINT)
    }
    invokeRestart("muffleMessage")
  }
  pressed <- FALSE
  tryCatch(withCallingHandlers(expression, message = press), interrupt = function(condition) "interrupted")
}

running_children <- function() length(ps::ps_children(ps::ps_handle(), recursive = TRUE))
