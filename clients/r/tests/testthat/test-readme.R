test_that("the README's example draws a figure in at most five lines", {
  need_command()
  # In the sources, or where R CMD check unpacks them.
  readme <- Filter(file.exists, c("../../README.md", "../../00_pkg_src/trophic/README.md"))
  lines <- readLines(readme[1], encoding = "UTF-8")
  start <- match("```r", lines)
  example <- lines[start + seq_len(match("```", lines[-seq_len(start)]) - 1)]
  expect_lte(length(example), 5)

  withr::local_pdf(withr::local_tempfile())
  grDevices::dev.control("enable")
  session <- new.env(parent = globalenv())
  expect_silent(eval(parse(text = example), session))
  expect_gt(length(grDevices::recordPlot()[[1]]), 0)
  expect_identical(sign(range(session$results$synchrony_s1)), c(-1, 1))
})
