# jsonlite writes at most 15 digits, and when it simplifies it reads the name "NA" as a missing value.

json_strings <- function(text) {
  text <- as_utf8(text)
  # Beside quotes and backslashes, the characters that JSON or YAML would refuse or change.
  awkward <- grepl("[\"\\\\\\p{Cc}\u00a0\u2028\u2029]", text, perl = TRUE)
  text[awkward] <- vapply(text[awkward], escape_characters, "", USE.NAMES = FALSE)
  paste0("\"", text, "\"", recycle0 = TRUE)
}

escape_characters <- function(string) {
  codes <- utf8ToInt(string)
  characters <- intToUtf8(codes, multiple = TRUE)
  special <- codes %in% c(0:31, 127:160, 0x2028, 0x2029)
  characters[special] <- sprintf("\\u%04x", codes[special])
  quoting <- characters %in% c("\"", "\\")
  characters[quoting] <- paste0("\\", characters[quoting])
  paste(characters, collapse = "")
}

# Short where that reads back as the same double. R's own as.numeric() does not round well enough to tell.
json_numbers <- function(numbers) {
  numbers <- as.double(numbers)
  short <- sprintf("%.15g", numbers)
  ifelse(unlist(jsonlite::parse_json(json_array(short))) == numbers, short, sprintf("%.17g", numbers))
}

json_array <- function(items) paste0("[", paste(items, collapse = ","), "]")

json_object <- function(keys, values) {
  paste0("{", paste0(json_strings(keys), ": ", values, collapse = ", ", recycle0 = TRUE), "}")
}

# Turns parsed arrays of numbers, of strings or of flags into vectors.
simplify_arrays <- function(value) {
  if (!is.list(value)) {
    return(value)
  }
  modes <- unique(vapply(value, mode, ""))
  if (is.null(names(value)) && length(modes) == 1 && modes != "list") unlist(value) else lapply(value, simplify_arrays)
}
