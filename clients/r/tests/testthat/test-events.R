test_that("events are the same however their bytes are split, and an unfinished one is dropped", {
  bytes <- charToRaw(": alive\n\nevent: results\ndata: \u85fb\r\ndata:b\nid: 7\n\nevent: end\ndata: {}\n")
  for (size in c(1, 2, 7, length(bytes))) {
    events <- list()
    feed <- event_reader(function(event) events <<- c(events, list(event)))
    lapply(split(bytes, (seq_along(bytes) - 1) %/% size), feed)
    expect_identical(events, list(list(name = "results", data = c("\u85fb", "b"), id = "7")))
  }
})
