# Numbers to the command's text and back. No option or locale has a say in either.

missing_cell <- "NA"
sure_digits <- 15L
most_digits <- 17L
# Of a longer numerator or denominator, a double can use no more.
useful_digits <- 20L

# Each double becomes the shortest decimal that R reads back as it.
to_text <- function(x) {
  text <- rep(missing_cell, length(x))
  left <- which(!is.na(x))
  if (inherits(x, "integer64")) {
    text[left] <- as.character(x[left])
    return(text)
  }
  x <- as.double(x)
  for (digits in sure_digits:most_digits) {
    written <- sprintf(paste0("%.", digits, "g"), x[left])
    text[left] <- sub(Sys.localeconv()[["decimal_point"]], ".", written, fixed = TRUE)
    left <- left[as.double(text[left]) != x[left]]
  }
  text
}

# The double nearest to an exact number, which is a decimal or a fraction of any length.
from_exact <- function(text) {
  parts <- strsplit(text, "/", fixed = TRUE)[[1]]
  if (length(parts) == 1) {
    return(as.double(text))
  }
  leading <- substr(parts, 1, useful_digits)
  dropped <- nchar(parts) - nchar(leading)
  as.double(leading[1]) / as.double(leading[2]) * 10^(dropped[1] - dropped[2])
}

# Numbers stay text: the JSON parser would read them by the locale, and refuse one past a double's range.
parse_answer <- function(json) {
  string <- "\"(?:[^\"\\\\]++|\\\\.)*+\""
  number <- "(-?[0-9][0-9.eE+-]*)"
  quoted <- gsub(paste0(string, "(*SKIP)(*FAIL)|", number), "\"\\1\"", json, perl = TRUE, useBytes = TRUE)
  Encoding(quoted) <- "UTF-8"
  jsonlite::parse_json(quoted)
}

# One field of each record, with NA where a record lacks it.
field_of <- function(records, name) {
  vapply(records, function(record) if (is.null(record[[name]])) NA_character_ else record[[name]], "")
}

numbers_of <- function(records, name) {
  as.double(field_of(records, name))
}
