test_that("a table of parameters gives a row for each of its rows, with the closed form's values", {
  study <- list(model = list(kind = "food-chain", levels = 1, ea = 1, ma = 1, g = "$g", D = "$D"), outputs = "biomass")
  params <- data.frame(g = c(1, 2, 3), D = c(4L, 5L, 8L))
  results <- same_in_both_places(function(server) trophic_run(study, params, server))
  expect_identical(class(results), "data.frame")
  expect_identical(results$scenario, 1:3)
  expect_identical(results$message, rep(NA_character_, 3))
  expect_equal(results$biomass_s1_p1, params$g / params$D, tolerance = 1e-14)
})

test_that("doubles go there and back bit for bit, in parameters and in a list", {
  rates <- c(0.1 + 0.2, 1 / 3, 1 + 2^-52, 1e-5, withr::with_seed(1, exp(rnorm(500))))
  expect_same_bits(same_in_both_places(function(server) trophic_run(chain(), data.frame(d = rates), server))$d, rates)
  expect_same_bits(trophic_run(chain(sweep = list(d = rates)))$d, rates)
})

test_that("results are the doubles of the command's own file", {
  need_command()
  withr::local_dir(withr::local_tempdir())
  write_text("study.json", study_json(gradient(50), ""))
  processx::run(Sys.getenv("TROPHIC_COMMAND"), c("run", "study.json", "--out", "results.jsonl"))
  written <- vapply(readLines("results.jsonl"), function(line) jsonlite::parse_json(line)$cv$total, 0)
  expect_same_bits(trophic_run("study.json", threads = 1)$cv_total, unname(written))
})

test_that("labels and their columns' names stay text, in any locale", {
  labels <- c(awkward_names, "two\nlines", "=1+1", "TRUE")
  for (locale in c("C", "C.UTF-8")) {
    withr::local_locale(LC_CTYPE = locale)
    params <- data.frame(d = seq_along(labels), site = factor(labels), typed = unmarked(labels))
    names(params)[2] <- "Gew\u00e4sser"
    results <- same_in_both_places(function(server) suppressMessages(trophic_run(chain(), params, server)))
    expect_identical(results[["Gew\u00e4sser"]], labels)
    expect_identical(results$typed, labels)
  }
})

test_that("species keep awkward names", {
  links <- data.frame(consumer = awkward_names[-1], resource = awkward_names[1])
  study <- list(model = list(kind = "food-web", links = links), outputs = "biomass")
  results <- same_in_both_places(function(server) suppressMessages(trophic_run(study, server = server, long = TRUE)))
  expect_setequal(results$species, awkward_names)
  expect_setequal(trophic_check(study)$species, awkward_names)
})

test_that("rows are crossed with the sweep, and can be pooled and narrowed", {
  study <- chain(
    model = list(kind = "niche-web", species = 4, connectance = 0.2, strength = "$a"),
    sweep = list(a = c(0.01, 0.02)), replicates = 3, outputs = c("persistence", "cv"), extinctions = "allow"
  )
  results <- same_in_both_places(function(server) {
    suppressWarnings(trophic_run(study, data.frame(d = c(2, 1)), server, pooled = TRUE, columns = "cv_total"))
  })
  expect_identical(results[c("d", "a")], data.frame(d = c(2, 2, 1, 1), a = c(0.01, 0.02)))
  expect_identical(grep("^(cv|persistence)", names(results), value = TRUE), paste0("cv_total_", c("mean", "sd", "n")))
})

test_that("data files go along, from the study's folder or the working directory", {
  withr::local_locale(LC_CTYPE = "C")
  withr::local_dir(withr::local_tempdir())
  links <- "d\u00e4ta 100%/a+b.csv"
  write_text(unmarked(file.path("-lake", links)), "resource,consumer", "Algae,Fleas")
  write_text("-lake/nodes.csv", "node,biomass", "Algae,8", "Fleas,2")
  study <- list(model = list(kind = "food-web", links = links, nodes = "nodes.csv"), outputs = "biomass")
  write_text(unmarked("-lake/\u00e9tude.yaml"), study_json(study, ""))
  biomass <- function(study) {
    same_in_both_places(function(server) suppressMessages(trophic_run(study, server = server)))$biomass_Algae_p1
  }
  expect_equal(biomass("-lake/\u00e9tude.yaml"), 8)
  expect_equal(withr::with_dir("-lake", biomass(study)), 8)
})

test_that("data files that the parameters name go along too", {
  withr::local_dir(withr::local_tempdir())
  write_text("fast.csv", "-2")
  write_text("slow.csv", "-0.5")
  study <- list(model = list(kind = "jacobian", matrix = "$file"), outputs = "resilience")
  params <- data.frame(file = factor(c("slow.csv", "fast.csv")))
  results <- same_in_both_places(function(server) suppressMessages(trophic_run(study, params, server)))
  expect_equal(results$resilience, c(0.5, 2))
})

test_that("scenarios that are not ok, or have a caveat, are counted in one warning", {
  study <- chain(
    model = list(kind = "food-chain", levels = 2, ea = 2, ma = 1, r = "$r"),
    noise = list(species = 1, patch = 1, sigma = "$sigma")
  )
  params <- data.frame(d = 1, r = c(0, 100, 0), sigma = c(0.001, 0.001, 10))
  in_both_places(function(server) {
    run <- evaluate_promise(trophic_run(study, params, server))
    expect_length(run$warnings, 1)
    expect_match(run$warnings, "Of 3 scenarios: 1 infeasible. In 1 scenario a population's CV")
    expect_same_bits(run$result$cv_total[2], NA_real_)
  })
})

test_that("progress is shown only when asked for, and the caller's random numbers are left alone", {
  withr::local_seed(1)
  seed <- .Random.seed
  in_both_places(function(server) {
    expect_silent(trophic_run(gradient(3), server = server, progress = FALSE))
    shown <- capture_messages(trophic_run(gradient(1000), server = server, progress = TRUE))
    expect_match(shown, "% of 1,000 scenarios", all = FALSE)
  })
  expect_identical(.Random.seed, seed)
})

test_that("check gives the outline", {
  outline <- same_in_both_places(function(server) trophic_check(chain(name = "NA"), data.frame(d = 1:7), server))
  expect_identical(outline[c("name", "scenarios", "populations")], list(name = "NA", scenarios = 7L, populations = 4L))
  expect_output(print(outline), "scenarios +7\n.*variables +d\n")
})

test_that("a warning on the study is a warning", {
  study <- list(
    model = list(kind = "food-chain", levels = 1, ea = 1, ma = 1),
    landscape = list(patches = 3), dispersal = list(rate = 1, kernel = list(scale = 1))
  )
  expect_warning(trophic_run(study), "equally near", class = "trophic_warning")
  expect_warning(trophic_run(study, server = real_server()), "equally near", class = "trophic_warning")
})
