# In the C locale R has no idea what bytes above 127 mean, and would turn them into "<c3><a9>". They are taken as UTF-8.
as_utf8 <- function(text) {
  native <- Encoding(text) == "unknown"
  converted <- iconv(text[native], "", "UTF-8")
  converted[is.na(converted)] <- mark_utf8(text[native][is.na(converted)])
  text[native] <- converted
  text <- enc2utf8(text)
  if (!all(validUTF8(text))) {
    shown <- iconv(text[!validUTF8(text)][1], "UTF-8", "ASCII", sub = "byte")
    raise("The text \"", shown, "\" is not valid in its encoding. Convert it with iconv().")
  }
  text
}

mark_utf8 <- function(text) {
  Encoding(text) <- "UTF-8"
  text
}

# The way back, for paths and a command's arguments.
as_native <- function(text) {
  native <- iconv(text, "UTF-8", "")
  native[is.na(native)] <- text[is.na(native)]
  Encoding(native) <- "unknown"
  native
}

format_count <- function(count) formatC(count, format = "f", digits = 0, big.mark = ",", decimal.mark = ".")

format_scenarios <- function(count) paste(format_count(count), if (count == 1) "scenario" else "scenarios")
