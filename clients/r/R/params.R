# The table as frames, and its text, which may name data files.
parameter_input <- function(params) {
  columns <- parameter_columns(params)
  frames <- encode_frames(columns)
  # A gateway would close the connection without a word.
  if (length(frames) > 96 * 2^20) {
    raise_in_input("params", "", "the table is larger than the limit of 96 MiB", "Run it in parts.")
  }
  list(params = frames, text_columns = Filter(is.character, columns))
}

# A user's table of parameters, as columns of doubles or of text.
parameter_columns <- function(params) {
  if (is.matrix(params) && !is.null(colnames(params))) {
    params <- as.data.frame(params)
  }
  if (!is.list(params) || is.null(names(params)) || anyNA(names(params)) || length(unique(lapply(params, NROW))) != 1) {
    raise("`params` must be a data frame, with a named column of the same length for each variable.")
  }
  Map(parameter_column, names(params), params)
}

parameter_column <- function(name, values) {
  if (is.list(values) || length(values) != NROW(values)) {
    raise_in_input("params", name, "the column holds lists or a matrix", "Give one number or text in each row.")
  }
  if (is.numeric(values)) {
    as.double(values)
  } else if (is.logical(values)) {
    c("false", "true")[values + 1]
  } else if (is.character(values) || inherits(values, c("factor", "Date", "POSIXct"))) {
    as.character(values)
  } else {
    raise_in_input("params", name, paste("cannot send a column of class", class(values)[1]), "Use numbers or text.")
  }
}
