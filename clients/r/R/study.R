# What is sent: the study's bytes, where they came from, and the parameters as frames.
new_input <- function(study, params) {
  input <- if (is.list(study) && !is.data.frame(study) && !is_sweep(study)) {
    list(name = "study", folder = ".", content = charToRaw(study_json(study, "")))
  } else if (is.character(study) && length(study) == 1 && !is.na(study)) {
    read_study(path.expand(as_native(as_utf8(study))))
  } else {
    raise("`study` must be the path of a study file, or a list.")
  }
  c(input, if (!is.null(params)) parameter_input(params))
}

read_study <- function(path) {
  if (!is_readable_file(path)) {
    raise_in_input(as_utf8(path), "", "cannot read this file", paste0("The working directory is ", getwd(), "."))
  }
  list(name = as_utf8(basename(path)), folder = dirname(path), content = read_bytes(path), path = path)
}

is_readable_file <- function(path) file.access(path, 4) == 0 && !dir.exists(path)

# The full path, since R takes some names for addresses or devices.
read_bytes <- function(path) readBin(normalizePath(path), "raw", file.size(path))

study_json <- function(value, key) {
  if (is.data.frame(value) || is.matrix(value)) {
    return(study_json(table_rows(value, key), key))
  }
  if (is.list(value) && !is.null(names(value))) {
    value <- Filter(Negate(is.null), value)
  }
  keys <- entry_keys(value, key)
  items <- if (is.list(value)) {
    vapply(seq_along(value), function(i) study_json(value[[i]], keys[i]), "")
  } else {
    scalars_json(value, key, keys)
  }
  if (!is.null(names(value))) {
    json_object(names(value), items)
  } else if (is_scalar(value)) {
    items
  } else {
    json_array(items)
  }
}

is_scalar <- function(value) !is.list(value) && length(value) == 1 && is.null(names(value)) && !inherits(value, "AsIs")

# The place of each entry, as errors name it.
entry_keys <- function(value, key) {
  if (is_scalar(value)) {
    return(key)
  }
  if (is.null(names(value))) {
    return(sprintf("%s[%d]", key, seq_along(value)))
  }
  if (anyNA(names(value)) || !all(nzchar(names(value)))) {
    raise_in_input("study", key, "only some entries have names", "Name all of them, or none.")
  }
  paste0(key, if (nzchar(key)) ".", names(value))
}

table_rows <- function(table, key) {
  rows <- seq_len(nrow(table))
  if (is.data.frame(table)) {
    return(lapply(rows, function(row) lapply(table, `[[`, row)))
  }
  if (setequal(rownames(table), colnames(table)) && any(rownames(table) != colnames(table))) {
    raise_in_input("study", key, "the rows and the columns are in different orders", "Sort them alike.")
  }
  lapply(rows, function(row) I(unname(table[row, ])))
}

scalars_json <- function(values, key, keys) {
  if (is.factor(values)) {
    values <- as.character(values)
  }
  encode <- switch(if (is.numeric(values)) "number" else typeof(values),
    number = json_numbers,
    character = json_strings,
    logical = tolower
  )
  if (is.null(encode) || length(dim(values)) > 1) {
    raise_in_input("study", key, paste("cannot send a value of class", class(values)[1]), "Use numbers, text or lists.")
  }
  first <- which(is.na(values) | is.infinite(values))[1]
  if (!is.na(first)) {
    raise_in_input("study", keys[first], paste("the value is", values[first]), "Give a finite number or text.")
  }
  encode(values)
}
