test_that("a matrix is labelled, with the affected species in its rows", {
  study <- list(model = list(kind = "jacobian", matrix = rbind(c(-1, -2), c(0.5, -3))), outputs = "jacobian")
  names <- c("Species 1", "Species 2")
  expect_identical(
    same_in_both_places(function(server) trophic_scenario(study, server = server))$jacobian,
    matrix(c(-1, 0.5, -2, -3), 2, dimnames = list(population = names, population = names))
  )
})

test_that("each field has the labels of its axes, and the table's numbers", {
  study <- chain(
    landscape = list(patches = c("Mill", "NA")),
    pulse = list(species = 1, patch = 1, factor = 0.5, duration = 3, points = 3),
    outputs = c("cv", "pulse", "pair_synchrony", "blame")
  )
  params <- data.frame(d = c(0.1, 1))
  scenario <- same_in_both_places(function(server) trophic_scenario(study, 2, params, server))
  row <- trophic_run(study, params)[2, ]
  populations <- c("Species 1 in Mill", "Species 2 in Mill", "Species 1 in NA", "Species 2 in NA")

  expect_equal(scenario$params, list(d = 1))
  expect_identical(scenario$cv.total, row$cv_total)
  expect_identical(scenario$cv.population[["Species 1 in NA"]], row$cv_population_s1_NA)
  expect_identical(dimnames(scenario$pulse.relative_biomass), list(time = c("0", "1.5", "3"), population = populations))
  expect_identical(rownames(scenario$pair_synchrony), "Mill \u2013 NA")
  expect_identical(names(scenario$blame.total_by_patch), c("Mill", "NA"))
  expect_identical(colnames(scenario$correlation), populations)
})

test_that("a scenario without numbers says why", {
  study <- list(model = list(kind = "food-chain", levels = 2, ea = 2, ma = 1, r = 100))
  scenario <- same_in_both_places(function(server) trophic_scenario(study, server = server))
  expect_named(scenario, c("scenario", "params", "status", "error", "message", "origin"), ignore.order = TRUE)
  expect_identical(scenario$status, "infeasible")
})

test_that("a scenario beyond the last is an error", {
  in_both_places(function(server) expect_error(trophic_scenario(gradient(3), 1e5, server = server), "1 to 3"))
})

test_that("a server stops the sweep that it ran for one scenario, and no other", {
  server <- real_server()
  study <- endless()
  expect_identical(trophic_scenario(study, 2, server = server)$scenario, 2L)
  expect_identical(trophic_list(server, search = study$name)$state, "cancelled")

  sweep <- trophic_submit(study, server = server)
  withr::defer(trophic_cancel(sweep))
  expect_identical(trophic_scenario(sweep, 2)$scenario, 2L)
  expect_identical(trophic_status(sweep)$state, "running")
})
