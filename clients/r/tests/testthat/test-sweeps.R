test_that("a submitted sweep is listed, found again and downloaded", {
  withr::local_envvar(TROPHIC_SERVER = real_server())
  study <- gradient(20, name = paste(basename(tempfile()), "\u00e4 & b+c"))
  id <- trophic_submit(study)$id
  sweep <- trophic_sweep(id)
  expect_identical(trophic_results(sweep)$scenario, 1:20)
  expect_identical(trophic_cancel(sweep)$state, "done")

  listed <- trophic_list(search = study$name)
  expect_identical(listed[c("id", "name", "ok")], data.frame(id = id, name = study$name, ok = 20L))
  expect_true(listed$created <= listed$finished)
  expect_identical(trophic_list(search = paste("no", study$name)), listed[0, ])
})

test_that("the list goes through all pages", {
  server <- real_server()
  study <- gradient(2, name = basename(tempfile("paged")))
  ids <- replicate(3, trophic_submit(study, server = server)$id)
  sweeps <- all_sweeps(new_gateway(server, NULL), list(q = study$name), page_size = 2L)
  expect_identical(vapply(sweeps, `[[`, "", "id"), rev(ids))
})

test_that("a cancelled sweep gives its results only as partial ones", {
  sweep <- trophic_submit(endless(), server = real_server())
  withr::defer(trophic_cancel(sweep))
  expect_error(trophic_batches(sweep, function(batch) stop("enough")), "enough")
  expect_identical(trophic_status(sweep)$state, "running")

  status <- trophic_cancel(sweep)
  expect_identical(status$state, "cancelled")
  expect_error(trophic_results(sweep), "cancelled.*partial = TRUE")
  expect_identical(nrow(trophic_results(sweep, partial = TRUE)), status$done)
})

test_that("batches add up to the table", {
  need_command()
  study <- gradient(30000)
  whole <- trophic_run(study, columns = "cv_total")
  in_both_places(function(server) {
    batches <- list()
    trophic_batches(study, function(batch) batches <<- c(batches, list(batch)), server = server, columns = "cv_total")
    joined <- do.call(rbind, batches)
    expect_same_bits(as.list(joined[order(joined$scenario), ]), as.list(whole))
  })
})

test_that("an interrupt or a failing callback ends the command, and cancels the sweep", {
  skip_on_os("windows")
  study <- endless()
  before <- running_children()
  in_both_places(function(server) {
    expect_identical(interrupted(trophic_run(study, server = server, progress = TRUE)), "interrupted")
    expect_error(trophic_batches(study, function(batch) stop("enough"), server = server), "^enough$")
  })
  expect_identical(running_children(), before)
  expect_identical(trophic_list(real_server(), search = study$name)$state, c("cancelled", "cancelled"))
})

test_that("a token is needed, and never shown", {
  server <- real_server()
  token <- Sys.getenv("TROPHIC_TOKEN")
  sweep <- trophic_submit(gradient(2), server = server)
  expect_length(grepRaw(token, serialize(sweep, NULL), fixed = TRUE), 0)

  withr::local_envvar(TROPHIC_TOKEN = NA)
  expect_error(trophic_status(sweep), "401.*TROPHIC_TOKEN")
  sweep <- trophic_sweep(sweep$id, server, token)
  shown <- capture.output(print(sweep), str(sweep))
  expect_match(shown[1], sweep$id)
  expect_false(any(grepl(token, shown, fixed = TRUE)))
})
