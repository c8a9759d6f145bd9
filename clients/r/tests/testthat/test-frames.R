encode <- function(params) encode_frames(parameter_columns(params))

decode_all <- function(bytes) {
  frames <- frame_collector()
  line_reader(function(line) frames$add(decode_frame(line)))$feed(bytes)
  frames$table()
}

test_that("a frame has the documented bytes", {
  expect_identical(
    rawToChar(encode(data.frame(d = 1:2, on = c(TRUE, NA)))),
    paste0(
      '{"rows":2,"columns":[{"name":"d","type":"number","values":"AAAAAAAA8D8AAAAAAAAAQA=="},',
      '{"name":"on","type":"text","levels":["true"],"values":"AAAAAP////8="}]}\n'
    )
  )
})

test_that("a large table is split, and joined again", {
  table <- data.frame(x = sqrt(seq_len(600001)), label = rep_len(c("NA", NA, ""), 600001))
  bytes <- encode(table)
  expect_length(grepRaw("\n", bytes, fixed = TRUE, all = TRUE), 2)
  expect_same_bits(decode_all(bytes), table)
})

test_that("an empty table keeps its columns", {
  table <- data.frame(x = double(), label = character())
  expect_identical(decode_all(encode(table)), table)
})

test_that("factors, dates, matrices and lists are taken as people mean them", {
  table <- data.frame(site = factor(c(10, 2)), day = as.Date(c("2020-01-31", NA)))
  expect_identical(decode_all(encode(table)), data.frame(site = c("10", "2"), day = c("2020-01-31", NA)))
  expect_identical(decode_all(encode(cbind(a = 1, b = 2))), data.frame(a = 1, b = 2))
  expect_identical(decode_all(encode(list(a = 1, b = 2))), data.frame(a = 1, b = 2))
})

test_that("columns that cannot travel are named", {
  expect_error(encode(data.frame(d = I(list(1, 2)))), "params: d: .*lists", class = "trophic_study_error")
  expect_error(encode(data.frame(d = 1i)), "params: d: .*complex")
  expect_error(encode(data.frame(d = "\xe9t\xe9")), "not valid in its encoding")
  expect_error(encode(1:3), "must be a data frame")
  expect_error(encode(list(a = 1:3, b = 1:2)), "the same length")
})

test_that("a frame with too few bytes is refused", {
  frame <- '{"rows":2,"columns":[{"name":"d","type":"number","values":"AAAAAAAA8D8="}]}'
  expect_error(decode_frame(frame), "8 bytes for 2 rows")
})
