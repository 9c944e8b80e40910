all_orders <- function(x) {
  if (length(x) == 1) {
    return(list(x))
  }
  starting_at <- function(first) lapply(all_orders(x[-first]), function(rest) c(x[first], rest))
  unlist(lapply(seq_along(x), starting_at), recursive = FALSE)
}

lagged_products <- function(x, lag = 1) {
  sum(utils::head(x, -lag) * utils::tail(x, -lag), na.rm = TRUE)
}

acf_at <- function(x, lags) {
  stats::acf(x, lag.max = max(lags), plot = FALSE)$acf[lags + 1]
}

flows <- c(12, 14, 13, 17, 19, 18, 22, 21, 17, 16, 13, 15)
