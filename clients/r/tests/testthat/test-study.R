test_that("R's values become the JSON that people mean", {
  json <- function(value) study_json(value, "")
  expect_identical(json(list(a = 0.1, b = I(1), c = list("x"), d = NULL)), '{"a": 0.1, "b": [1], "c": ["x"]}')
  expect_identical(json(c(Perch = 1e5)), '{"Perch": 100000}')
  expect_identical(json(list(c(TRUE, FALSE), factor("7"), double(), character())), '[[true,false],"7",[],[]]')
  expect_identical(json(rbind(a = 1:2, b = 3:4)), "[[1,2],[3,4]]")
  expect_identical(json(matrix(-1)), "[[-1]]")
  expect_identical(json(data.frame(name = c("a", "b"), x = 1:2)), '[{"name": "a", "x": 1},{"name": "b", "x": 2}]')
})

test_that("a value that cannot be sent is an error at its key", {
  error <- expect_error(new_input(list(noise = list(list(sigma = c(1, NA)))), NULL), class = "trophic_study_error")
  expect_identical(error$key, "noise[1].sigma[2]")
  expect_error(new_input(list(model = list(kind = "food-chain", 2)), NULL), "model: only some entries have names")
  expect_error(new_input(list(seed = mean), NULL), "seed: cannot send a value of class function")
  crossed <- matrix(1:4, 2, dimnames = list(c("a", "b"), c("b", "a")))
  expect_error(new_input(list(model = list(matrix = crossed)), NULL), "different orders")
})

test_that("a path counts as mentioned only as a whole", {
  study <- charToRaw("model: {links: pond/links.csv, nodes: 'it''s.csv', matrix: \"a\\\\b.csv\"}")
  mentioned <- function(...) vapply(c(...), mentions, TRUE, content = study, USE.NAMES = FALSE)
  expect_identical(mentioned("pond/links.csv", "it's.csv", "a\\b.csv"), rep(TRUE, 3))
  expect_identical(mentioned("links.csv", "pond/links", "other.csv", ""), rep(FALSE, 4))
})
