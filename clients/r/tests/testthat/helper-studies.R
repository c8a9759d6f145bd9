chain <- function(...) {
  study <- list(
    model = list(kind = "food-chain", levels = 2, ea = 2, ma = 1),
    landscape = list(patches = 2),
    dispersal = list(rate = "$d"),
    noise = list(species = 1, patch = 1),
    outputs = c("synchrony", "cv")
  )
  replace(study, names(list(...)), list(...))
}

gradient <- function(points, ...) {
  chain(sweep = list(d = list(from = 0.001, to = 1000, points = points, scale = "log")), ...)
}

# Its first results come at once, and its last after minutes.
endless <- function() gradient(5e7, name = basename(tempfile("endless")), landscape = list(patches = 3))

awkward_names <- c("NA", "007", "1e5", "say \"hi\", twice", "back\\slash", "Gr\u00fcnalge \u85fb \U0001f41f")

write_text <- function(path, ...) {
  dir.create(dirname(path), showWarnings = FALSE, recursive = TRUE)
  writeBin(charToRaw(paste0(c(...), "\n", collapse = "")), path)
  path
}

# The bytes of the text, as R holds what is typed or read in the C locale.
unmarked <- function(text) vapply(text, function(one) rawToChar(charToRaw(one)), "", USE.NAMES = FALSE)
