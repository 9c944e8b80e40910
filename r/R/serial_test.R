# The test of whether a series is in random order.

statistic_labels <- c(
  "autocorrelation" = "autocorrelation", "von-neumann" = "von Neumann ratio", "bartels" = "Bartels rank ratio",
  "wald-wolfowitz" = "Wald-Wolfowitz sum", "runs" = "runs"
)
method_labels <- c(
  "exact" = "exact", "monte-carlo" = "Monte Carlo", "normal" = "normal approximation", "beta" = "beta approximation"
)

serial_test <- function(x, statistic = "autocorrelation", lag = 1, alternative = "two.sided", method = "auto",
                        ranks = FALSE, studentize = FALSE, threshold = NULL, samples = NULL, seed = NULL,
                        digits = NULL, na_action = "fail", by = NULL, adjust = "holm",
                        threads = NULL, max_time = NULL, max_memory = NULL) {
  data_name <- deparse1(substitute(x))
  options <- list(
    statistic = command_word(statistic, "statistic"), lag = lag,
    alternative = command_word(alternative, "alternative"), method = command_word(method, "method"),
    ranks = ranks, studentize = studentize, threshold = threshold, samples = samples, seed = seed, digits = digits,
    threads = threads, max_time = max_time, max_memory = max_memory
  )
  if (is_table(x) || !is.null(by)) {
    return(test_each(x, by, na_action, c(options, adjust = command_word(adjust, "adjust"))))
  }
  answer <- run_command("test", options, list(read_one_series(x, na_action, can_keep = TRUE)))
  as_htest(answer, options, data_name)
}

# Takes R's own spellings too, such as "two.sided" and "BH".
command_word <- function(word, name) {
  if (is.character(word)) {
    word <- chartr(".BH", "-bh", word)
  }
  choose_word(word, name, choices[[name]])
}

as_htest <- function(answer, options, data_name) {
  label <- statistic_labels[[answer[["statistic"]]]]
  if (options$studentize) {
    label <- paste("studentized", label)
  }
  test <- list(
    statistic = stats::setNames(as.double(answer[["value"]]), label),
    parameter = c(n = as.integer(answer[["n"]]), lag = as.integer(options$lag)),
    p.value = as.double(answer[["pValue"]]),
    alternative = chartr("-", ".", answer[["alternative"]]),
    method = paste0(
      "Permutation test of serial randomness", if (options$ranks) " on ranks",
      " (", method_labels[[answer[["method"]]]], ")"
    ),
    data.name = data_name,
    p.method = answer[["method"]],
    log10.p.value = as.double(answer[["log10PValue"]]),
    z = as.double(answer[["z"]]),
    null.mean = as.double(answer[["mean"]]),
    null.variance = as.double(answer[["variance"]])
  )
  test$exact.p.value <- answer[["exactPValue"]]
  if (!is.null(answer[["interval"]])) {
    test$samples <- as.integer(answer[["samples"]])
    test$p.interval <- as.double(unlist(answer[["interval"]]))
  }
  structure(test, class = "htest")
}
