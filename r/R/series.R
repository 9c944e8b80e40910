# The caller's values, as the cells that the command reads.

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "adjprod_error"))
}

notify <- function(...) {
  warning(warningCondition(paste0(...), class = "adjprod_warning"))
}

is_numbers <- function(x) {
  is.numeric(x) || is.logical(x)
}

is_table <- function(x) {
  is.list(x) || NCOL(x) > 1
}

# As match.arg, with an error that names the argument.
choose_word <- function(word, name, words) {
  found <- if (is.character(word) && length(word) == 1) pmatch(word, words) else NA
  if (is.na(found)) {
    refuse(name, " must be one of ", paste0("\"", words, "\"", collapse = ", "), ".")
  }
  words[found]
}

# `indices` are the places in x of the cells, and `name` is what messages call the series.
read_series <- function(x, na_action, can_keep, name = "x", indices = seq_along(x)) {
  na_action <- choose_word(na_action, "na_action", c("fail", "omit", if (can_keep) "keep"))
  check_numbers(x, name)
  values <- if (inherits(x, "integer64")) x[indices] else as.double(x)[indices]
  place <- function(is_bad) paste0("The value at position ", indices[which(is_bad)[1]], " of ", name)
  if (any(is.infinite(values))) {
    refuse(place(is.infinite(values)), " is infinite. Give a finite number.")
  }
  absent <- is.na(values)
  if (na_action == "fail" && any(absent)) {
    keep <- if (can_keep) "na_action = \"keep\" to keep its place, or "
    refuse(place(absent), " is missing. Pass ", keep, "na_action = \"omit\" to drop missing values.")
  }
  sent <- !absent | na_action == "keep"
  list(name = name, indices = indices[sent], cells = to_text(values[sent]))
}

read_one_series <- function(x, na_action, can_keep) {
  series <- read_series(x, na_action, can_keep)
  if (!has_values(series)) {
    refuse(if (length(x) == 0) "x has no values." else "x has only missing values.")
  }
  series
}

has_values <- function(series) {
  any(series$cells != missing_cell)
}

check_numbers <- function(x, name) {
  if (is.factor(x)) {
    refuse(name, " is a factor. Pass as.numeric(as.character(x)) for its labels, or as.integer(x) for its codes.")
  }
  if (is.data.frame(x) || length(x) != NROW(x)) {
    refuse(name, " is a table. Pass one of its columns.")
  }
  if (!is_numbers(x)) {
    refuse(name, " is of class ", class(x)[1], ". Pass numbers.")
  }
}
