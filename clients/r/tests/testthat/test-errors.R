test_that("a fault in a study names its file, line and key", {
  path <- withr::local_tempfile(fileext = ".yaml")
  write_text(path, "model: {kind: food-chain, levels: 2, ea: 1, ma: 1}", "landscape:", "  patchs: 2")
  errors <- c(
    study_error(function(server) trophic_run(path, server = server)),
    study_error(function(server) trophic_check(path, server = server))
  )
  for (error in errors) {
    expect_identical(basename(error$file), basename(path))
    expect_identical(error$line, 3L)
    expect_match(error$key, "landscape")
    expect_match(conditionMessage(error), "patchs.*patches")
  }
})

test_that("a fault in the parameters names its row and column", {
  for (rates in list(c(1, 2, NA), c(1, 2, -1))) {
    for (error in study_error(function(server) trophic_run(chain(), data.frame(d = rates), server))) {
      expect_identical(error[c("file", "line")], list(file = "params", line = 3L))
      expect_match(conditionMessage(error), "\\bd\\b")
    }
  }
})

test_that("parameters beyond the limit are not sent", {
  expect_error(new_input(chain(), data.frame(d = double(9.5e6))), "limit of 96 MiB", class = "trophic_study_error")
})

test_that("a data file that is not there is the study's error", {
  study <- list(model = list(kind = "food-web", links = "absent.csv"))
  for (error in study_error(function(server) trophic_run(study, server = server))) {
    expect_match(conditionMessage(error), "absent.csv")
  }
})

test_that("a table that does not suit the study is refused before a sweep starts", {
  study <- endless()
  in_both_places(function(server) {
    expect_error(trophic_run(study, server = server, columns = "nonsense"), "nonsense", class = "trophic_error")
  })
  expect_identical(nrow(trophic_list(real_server(), search = study$name)), 0L)
})

test_that("a command that is missing, fails or stops short is an error", {
  expect_error(trophic_run(chain(), command = "no-such-trophic"), "Cannot find .* PATH")
  skip_on_os("windows")
  command <- withr::local_tempfile()
  Sys.chmod(write_text(command, "#!/bin/sh", "echo 'no Java here' >&2", "exit 1"))
  expect_error(trophic_run(chain(), command = command), "status 1.\nno Java here")
  write_text(command, "#!/bin/sh", "exit 0")
  expect_error(trophic_run(chain(), command = command), "ended unexpectedly")
})

test_that("wrong arguments are named", {
  expect_error(trophic_run("absent.yaml"), "absent.yaml: cannot read")
  expect_error(trophic_run(data.frame(d = 1)), "`study` must be")
  expect_error(new_gateway("localhost", NULL), "`server` must look like")
  expect_error(new_gateway("http://localhost:", NULL), "`server` must look like")
  expect_error(trophic_run(chain(), token = "secret"), "`token` cannot be used without `server`")
  expect_error(trophic_scenario(chain(), 1.5), "`number` must be a whole number")
  expect_error(trophic_crossings(chain(), "d", level = NA), "`level` must be")
  expect_error(trophic_results("8f2f54b0"), "`sweep` must come from")
})
