# Many series in one run: the columns of a table, the groups of a series, or both.

test_each <- function(x, by, na_action, options) {
  columns <- columns_of(x)
  if (is_table(x) && is.character(by) && length(by) == 1) {
    key <- key_column(columns, by)
    by <- columns[[key]]
    columns <- columns[-key]
  }
  if (is_table(x)) {
    columns <- numeric_columns(columns)
  }
  groups <- if (!is.null(by)) groups_of(by, columns)

  plan <- expand.grid(column = seq_along(columns), group = if (is.null(by)) NA else seq_along(groups$rows))
  all_series <- Map(function(column, group) {
    name <- if (is_table(x)) paste0("column '", names(columns)[column], "'") else "x"
    if (is.null(by)) {
      return(read_series(columns[[column]], na_action, can_keep = TRUE, name))
    }
    name <- paste0(name, " (group '", groups$labels[group], "')")
    read_series(columns[[column]], na_action, can_keep = TRUE, name, groups$rows[[group]])
  }, plan$column, plan$group)

  keys <- list(group = groups$labels[plan$group], column = if (is_table(x)) names(columns)[plan$column])
  data.frame(Filter(Negate(is.null), keys), results_of(all_series, options), row.names = NULL)
}

columns_of <- function(x) {
  if (!is_table(x)) {
    return(list(x))
  }
  if (length(dim(x)) > 2) {
    refuse("x has more than two dimensions. Pass a vector, a matrix or a data frame.")
  }
  columns <- if (is.list(x)) as.list(x) else lapply(seq_len(ncol(x)), function(column) x[, column])
  given <- if (is.list(x)) names(x) else colnames(x)
  stats::setNames(columns, if (is.null(given)) seq_along(columns) else given)
}

key_column <- function(columns, name) {
  found <- which(names(columns) == name)
  if (length(found) != 1) {
    refuse("by is '", name, "', and x has ", length(found), " columns of that name. Name one column.")
  }
  found
}

numeric_columns <- function(columns) {
  is_numeric <- vapply(columns, is_numbers, TRUE)
  if (!any(is_numeric)) {
    refuse("x has no numeric column to test.")
  }
  if (!all(is_numeric)) {
    notify("Left out what is not numeric: ", paste0("'", names(columns)[!is_numeric], "'", collapse = ", "), ".")
  }
  columns[is_numeric]
}

# The groups come in order of first appearance. Rows with no label form the group NA.
groups_of <- function(by, columns) {
  if (!is.atomic(by) || any(lengths(columns) != length(by))) {
    refuse("by must name a column of x, or hold one label for each row. For several keys, use interaction().")
  }
  labels <- unique(by)
  list(labels = labels, rows = split(seq_along(by), match(by, labels)))
}

results_of <- function(all_series, options) {
  is_sent <- vapply(all_series, has_values, TRUE)
  if (!any(is_sent)) {
    refuse("x has no values.")
  }
  rows <- rep(list(list(error = "There are no values.")), length(all_series))
  rows[is_sent] <- run_command("test", options, all_series[is_sent], is_many = TRUE)[["series"]]
  errors <- field_of(rows, "error")
  failed <- !is.na(errors)
  errors[failed] <- vapply(errors[failed], in_r_terms, "", options, all_series[is_sent])
  data.frame(
    n = as.integer(field_of(rows, "n")),
    statistic = numbers_of(rows, "value"),
    z = numbers_of(rows, "z"),
    p.value = numbers_of(rows, "pValue"),
    adjusted.p.value = numbers_of(rows, "adjustedPValue"),
    method = field_of(rows, "method"),
    error = errors
  )
}
