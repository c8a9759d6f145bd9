test_that("a broken stream is resumed, and no scenario is lost or repeated", {
  proxy <- local_proxy(list(match = "/events", times = 3, cut = 7e5))
  scenarios <- integer()
  suppressMessages(trophic_batches(
    gradient(1e5), function(batch) scenarios <<- c(scenarios, batch$scenario),
    server = proxy$url, columns = "cv_total"
  ))
  expect_identical(sort(scenarios), 1:1e5)
  expect_length(proxy$requests("/events"), 4)
  expect_match(proxy$requests("/events")[4], "Last-Event-ID: [1-9]")
})

test_that("a download that breaks, or only looks whole, starts over", {
  one_row <- rawToChar(encode_frames(data.frame(scenario = 1)))
  proxy <- local_proxy(
    list(match = "/results", times = 1, cut = 5000),
    list(match = "/results", times = 1, answer = canned(200, one_row))
  )
  expect_message(results <- trophic_run(gradient(1000), server = proxy$url), "cut short. Trying again")
  expect_identical(results$scenario, 1:1000)
})

test_that("a lost answer or a busy gateway starts no second sweep", {
  proxy <- local_proxy(
    list(match = "POST /api/sweeps", times = 1, cut = 1),
    list(match = "POST /api/sweeps", times = 1, answer = canned(503, headers = "Retry-After: 1"))
  )
  study <- gradient(2, name = basename(tempfile("once")))
  sweep <- suppressMessages(trophic_submit(study, server = proxy$url))
  expect_length(proxy$requests("^POST /api/sweeps"), 3)
  expect_identical(trophic_list(proxy$url, search = study$name)$id, sweep$id)
})

test_that("a connection that is lost for good leaves the sweep, and names it", {
  proxy <- local_proxy(list(match = "/events", times = 1, answer = canned(503, headers = "Retry-After: 9999")))
  error <- expect_error(trophic_run(gradient(5), server = proxy$url), class = "trophic_connection_error")
  expect_match(conditionMessage(error), error$id)
  expect_length(proxy$requests("/cancel"), 0)
  expect_identical(trophic_results(trophic_sweep(error$id, proxy$url))$scenario, 1:5)
})

test_that("patience ends when nothing answers", {
  gateway <- new_gateway(local_proxy(list(match = ".", times = 99, answer = ""))$url, NULL)
  gateway$patience <- 0
  expect_error(request_json(gateway, route("sweeps")), "Cannot reach .*Empty reply", class = "trophic_connection_error")
})

test_that("a redirect is not followed, and a web page is not taken for a gateway", {
  proxy <- local_proxy(
    list(match = ".", times = 1, answer = canned(307, headers = "Location: /elsewhere")),
    list(match = ".", times = 1, answer = canned(200, "<html>"))
  )
  expect_error(trophic_list(proxy$url), "points to /elsewhere")
  expect_error(trophic_list(proxy$url), "does not answer like a Trophic gateway")
  expect_length(proxy$requests("elsewhere"), 0)
})

test_that("a server gets no file that the study does not name", {
  problem <- '{"detail":"Send more.","file":"study","missingFile":"private.csv"}'
  proxy <- local_proxy(list(match = "POST", times = 2, answer = canned(400, problem)))
  withr::local_dir(withr::local_tempdir())
  write_text("private.csv", "not for the server")
  expect_error(trophic_check(chain(), server = proxy$url), "Send more", class = "trophic_study_error")
  expect_length(proxy$requests("not for the server"), 0)
})
