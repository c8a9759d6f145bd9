producer <- function(...) {
  list(model = list(kind = "food-chain", levels = 1, ea = 1, ma = 1, g = "$g", D = "$D"), outputs = "biomass", ...)
}

test_that("sensitivity gives the indices of the closed form", {
  span <- list(from = 1, to = 2)
  study <- producer(design = list(kind = "sensitivity", points = 2048), sweep = list(g = span, D = span))
  indices <- same_in_both_places(function(server) trophic_sensitivity(study, server = server))
  expect_same_bits(trophic_sensitivity(trophic_submit(study, server = real_server())), indices)

  # The biomass is g / D, and E(g) = 3/2, E(g^2) = 7/3, E(1/D) = log(2), E(1/D^2) = 1/2.
  variance <- 7 / 6 - (1.5 * log(2))^2
  biomass <- indices[indices$column == "biomass_s1_p1", ]
  first <- biomass$first[match(c("g", "D"), biomass$variable)]
  expect_equal(first, c(log(2)^2 / 12, 1.5^2 * (0.5 - log(2)^2)) / variance, tolerance = 0.02)
})

test_that("crossings finds where the closed form has the level", {
  study <- producer(sweep = list(D = c(2, 4), g = list(from = 1, to = 10, points = 10)))
  found <- same_in_both_places(function(server) trophic_crossings(study, "g", level = 2 / 3, server = server))
  expect_equal(found$g, c(2, 4) * 2 / 3, tolerance = 1e-12)
  expect_identical(found$direction, c("up", "up"))

  sweep <- trophic_submit(study, server = real_server())
  expect_same_bits(trophic_crossings(sweep, "g", level = 2 / 3), found)
  expect_message(none <- trophic_crossings(sweep, "g"), "never reach 0")
  expect_identical(none, found[0, ])
})
