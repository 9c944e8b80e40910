# The autocorrelation at every lag.

band_colour <- "grey78"
joint_band_colour <- "grey91"
outside_colour <- "firebrick"

correlogram <- function(x, max_lag = NULL, level = 0.95, ranks = FALSE, studentize = FALSE, method = "auto",
                        samples = NULL, seed = NULL, digits = NULL, na_action = "fail",
                        threads = NULL, max_time = NULL, max_memory = NULL) {
  data_name <- deparse1(substitute(x))
  options <- list(
    max_lag = max_lag, level = level, ranks = ranks, studentize = studentize, method = command_word(method, "method"),
    samples = samples, seed = seed, digits = digits, threads = threads, max_time = max_time, max_memory = max_memory
  )
  answer <- run_command("correlogram", options, list(read_one_series(x, na_action, can_keep = TRUE)))
  ljung_box <- answer[["ljungBox"]]
  result <- list(
    lags = lags_of(answer[["lags"]]),
    ljung.box = c(statistic = as.double(ljung_box[["value"]]), p.value = as.double(ljung_box[["pValue"]])),
    n = as.integer(answer[["n"]]),
    method = answer[["method"]],
    level = as.double(answer[["level"]]),
    measure = paste(c(if (studentize) "studentized", if (ranks) "rank", "autocorrelation"), collapse = " "),
    verdict = answer[["verdict"]],
    conclusion = in_r_terms(answer[["conclusion"]], options, list()),
    data.name = data_name
  )
  structure(result, class = "adjprod_correlogram")
}

lags_of <- function(records) {
  end_of <- function(band, end) vapply(records, function(record) as.double(record[[band]][[end]]), 0)
  data.frame(
    lag = as.integer(field_of(records, "lag")),
    value = numbers_of(records, "value"),
    pairs = as.integer(field_of(records, "pairs")),
    mean = numbers_of(records, "mean"),
    variance = numbers_of(records, "variance"),
    p.value = numbers_of(records, "pValue"),
    adjusted.p.value = numbers_of(records, "adjustedPValue"),
    low = end_of("band", 1),
    high = end_of("band", 2),
    joint.low = end_of("jointBand", 1),
    joint.high = end_of("jointBand", 2)
  )
}

as.data.frame.adjprod_correlogram <- function(x, ...) {
  x$lags
}

print.adjprod_correlogram <- function(x, digits = 3, ...) {
  cat("\n\tCorrelogram (", method_labels[[x$method]], ")\n\n", sep = "")
  cat("data:  ", x$data.name, ", ", x$n, " values\n\n", sep = "")
  shown <- c("lag", "value", "joint.low", "joint.high", "p.value", "adjusted.p.value")
  print(x$lags[shown], digits = digits, row.names = FALSE)
  figures <- vapply(x$ljung.box, format, "", digits = digits)
  cat("\nLjung-Box = ", figures[["statistic"]], ", p-value = ", figures[["p.value"]], "\n", sep = "")
  writeLines(strwrap(x$conclusion))
  invisible(x)
}

plot.adjprod_correlogram <- function(x, main = x$data.name, xlab = "lag", ylab = x$measure,
                                     xlim = NULL, ylim = NULL, ...) {
  lags <- x$lags
  left <- lags$lag - 0.5
  right <- lags$lag + 0.5
  if (is.null(xlim)) {
    xlim <- range(left, right)
  }
  if (is.null(ylim)) {
    # The room above is for the legend.
    drawn <- range(0, lags$value, lags$joint.low, lags$joint.high)
    ylim <- drawn + c(0, 0.15 * diff(drawn))
  }
  graphics::plot(NULL, xlim = xlim, ylim = ylim, main = main, xlab = xlab, ylab = ylab, xaxt = "n", ...)
  graphics::axis(1, at = intersect(pretty(lags$lag), lags$lag))
  graphics::rect(left, lags$joint.low, right, lags$joint.high, col = joint_band_colour, border = NA)
  graphics::rect(left, lags$low, right, lags$high, col = band_colour, border = NA)
  graphics::abline(h = 0)
  is_outside <- x$verdict == "stands-out" & (lags$value < lags$joint.low | lags$value > lags$joint.high)
  colours <- ifelse(is_outside, outside_colour, "black")
  graphics::segments(lags$lag, 0, lags$lag, lags$value, col = colours, lwd = 2)
  graphics::points(lags$lag, lags$value, col = colours, pch = ifelse(is_outside, 19, 20))
  graphics::legend(
    "top", paste0(format(100 * x$level), "% band ", c("for one lag", "for all lags")),
    fill = c(band_colour, joint_band_colour), border = NA, horiz = TRUE, bty = "n"
  )
  invisible(x)
}
