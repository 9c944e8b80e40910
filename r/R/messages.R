# The command's messages, in R's terms. No message is known by its words. A flag becomes the argument of the same
# name, and advice that needs a flag or a command that the caller does not have is left out.

policies <- c("--keep-missing" = "na_action = \"keep\"", "--skip-missing" = "na_action = \"omit\"")
switches <- c("ranks", "studentize")
functions <- c(
  correlogram = "correlogram()", cost = "order_cost()", max = "best_order()", min = "best_order()",
  test = "serial_test()"
)
choices <- list(
  adjust = c("holm", "bh", "none"),
  alternative = c("two-sided", "positive", "negative"),
  cost = c("voucher", "pairwise", "loop", "autocorrelation"),
  method = c("auto", "exact", "monte-carlo", "normal", "beta"),
  statistic = c("autocorrelation", "von-neumann", "bartels", "wald-wolfowitz", "runs")
)

flag_pattern <- "(?<![\\w'-])--[a-z]+(?:-[a-z]+)*"
command_pattern <- "\\badjprod [a-z]+"

flag_of <- function(arguments) {
  paste0("--", chartr("_", "-", sub("^digits$", "round", arguments)))
}

matches_of <- function(pattern, text) {
  regmatches(text, gregexpr(pattern, text, perl = TRUE))[[1]]
}

replace_matches <- function(pattern, text, replacement_of) {
  found <- gregexpr(pattern, text, perl = TRUE)
  regmatches(text, found) <- list(vapply(regmatches(text, found)[[1]], replacement_of, ""))
  text
}

# `arguments` names those of the function that was called.
translate <- function(message, arguments) {
  known <- c(flag_of(arguments), names(policies))
  sentences <- strsplit(message, "(?<=[.?]) (?=[A-Z])", perl = TRUE)[[1]]
  advice <- unlist(lapply(sentences[-1], usable_part, known))
  text <- Reduce(name_argument, arguments, paste(c(sentences[1], advice), collapse = " "))
  text <- replace_matches(flag_pattern, text, function(flag) {
    if (flag %in% names(policies)) policies[[flag]] else chartr("-", " ", sub("^--", "", flag))
  })
  text <- replace_matches(command_pattern, text, function(words) {
    if (command_of(words) %in% names(functions)) functions[[command_of(words)]] else words
  })
  # Flags in a row become arguments in a list.
  gsub("( = \\S*[\\w\"]) (?=\\w+ = )", "\\1, ", text, perl = TRUE)
}

command_of <- function(words) {
  sub("adjprod ", "", words, fixed = TRUE)
}

usable_part <- function(sentence, known) {
  options <- strsplit(sub("\\.$", "", sentence), ", or ", fixed = TRUE)[[1]]
  usable <- Filter(function(advice) is_usable(advice, known), options)
  if (length(usable) == length(options)) {
    return(sentence)
  }
  if (length(usable) == 0) {
    return(NULL)
  }
  sub("^(.)(.*)$", "\\U\\1\\E\\2.", paste(usable, collapse = ", or "), perl = TRUE)
}

is_usable <- function(advice, known) {
  has_flags <- all(matches_of(flag_pattern, advice) %in% known)
  has_commands <- all(command_of(matches_of(command_pattern, advice)) %in% names(functions))
  has_flags && has_commands
}

name_argument <- function(text, argument) {
  flag <- paste0("(?<![\\w'-])", flag_of(argument), "(?![\\w-])")
  with_value <- function(text, pattern, value) {
    gsub(paste0(flag, pattern), paste0(argument, " = ", value), text, perl = TRUE)
  }
  if (argument %in% switches) {
    return(with_value(text, "", "TRUE"))
  }
  if (argument %in% names(choices)) {
    word <- paste0("(?<= )(", paste(choices[[argument]], collapse = "|"), ")(?![\\w-])")
    words <- paste0(flag, " ", word, "(?:(?:, | or )", word, ")*")
    text <- replace_matches(words, text, function(given) gsub(word, "\"\\1\"", given, perl = TRUE))
    text <- with_value(text, " \"", "\"")
  }
  text <- with_value(text, " (-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)(?!\\.?\\w)", "\\1")
  # An amount with a unit, as in --max-time 30s.
  text <- with_value(text, " ([\\d.]+[a-zA-Z]+)", "\"\\1\"")
  # A word in capitals only stands for a value, as in --round DIGITS.
  text <- with_value(text, " [A-Z]+\\b", "...")
  gsub(flag, argument, text, perl = TRUE)
}
