# Runs the command once, and turns what it says into a value, warnings or an error.

# Together these leave the reader nothing to guess.
reading_flags <- c(
  "--file", "-", "--separator", "comma", "--decimal", "point", "--header", "yes",
  "--lines", "1..", "--missing", "NA", "--column", "x"
)
status_bad_input <- 2L
# The command's own, and the number of SIGINT, which R gives when the signal ends the shell around the command.
statuses_interrupted <- c(130L, 2L)

adjprod_available <- function() {
  nzchar(program_path())
}

program_path <- function() {
  chosen <- getOption("adjprod.path", Sys.getenv("ADJPROD"))
  unname(Sys.which(if (nzchar(chosen)) path.expand(chosen) else "adjprod"))
}

require_program <- function() {
  if (adjprod_available()) {
    return(program_path())
  }
  chosen <- getOption("adjprod.path", Sys.getenv("ADJPROD"))
  refuse(
    if (nzchar(chosen)) paste0("There is no program at '", chosen, "'.") else "The command adjprod is not on the PATH.",
    " Unpack the archive adjprod-VERSION-PLATFORM, which tools/package builds from the AdjacentProducts source,",
    " or install its Python wheel. Then put adjprod on the PATH, or set options(adjprod.path = \"/path/to/adjprod\")."
  )
}

# `options` has the function's arguments by their R names. Those that are NULL or FALSE are not sent.
run_command <- function(command, options, all_series, is_many = FALSE) {
  arguments <- c(command, flags_of(options), reading_flags, "--format", "json")
  if (is_many) {
    arguments <- c(arguments, "--by", "series")
  }
  if (any(vapply(all_series, function(series) missing_cell %in% series$cells, TRUE))) {
    arguments <- c(arguments, "--keep-missing")
  }
  done <- run_program(require_program(), arguments, table_of(all_series, is_many))
  said <- function(prefix) {
    lines <- substring(done$said[startsWith(done$said, prefix)], nchar(prefix) + 1)
    vapply(lines, in_r_terms, "", options, all_series, USE.NAMES = FALSE)
  }
  errors <- said("adjprod: ")
  if (done$status == status_bad_input && length(errors) > 0) {
    refuse(errors[1])
  }
  if (done$status %in% statuses_interrupted) {
    signalCondition(structure(list(), class = c("interrupt", "condition")))
    invokeRestart("abort")
  }
  if (done$status != 0) {
    stop("adjprod failed with exit code ", done$status, ". ", paste(done$said, collapse = "\n"), call. = FALSE)
  }
  for (notice in said("note: ")) {
    notify(notice)
  }
  parse_answer(paste(done$output, collapse = "\n"))
}

run_program <- function(program, arguments, table) {
  files <- stats::setNames(tempfile(rep("adjprod", 3)), c("input", "output", "said"))
  on.exit(unlink(files))
  write_utf8(table, files[["input"]])
  # Only under a time limit does R pass an interrupt on to its child, when the terminal has not sent it to both.
  timeout <- if (.Platform$OS.type == "unix") .Machine$integer.max else 0
  status <- suppressWarnings(system2(
    program, shQuote(arguments),
    stdin = files[["input"]], stdout = files[["output"]], stderr = files[["said"]], timeout = timeout
  ))
  list(status = status, output = read_utf8(files[["output"]]), said = read_utf8(files[["said"]]))
}

# Binary connections, on which the option `encoding` has no effect.
write_utf8 <- function(lines, path) {
  connection <- file(path, "wb")
  on.exit(close(connection))
  writeLines(lines, connection, useBytes = TRUE)
}

read_utf8 <- function(path) {
  connection <- file(path, "rb")
  on.exit(close(connection))
  readLines(connection, warn = FALSE, encoding = "UTF-8")
}

# Codes stand for the names, which may repeat or hold anything.
table_of <- function(all_series, is_many) {
  cells <- lapply(all_series, function(series) series$cells)
  if (!is_many) {
    return(c("x", cells[[1]]))
  }
  codes <- rep(sprintf("series_%d", seq_along(cells)), lengths(cells))
  c("series,x", paste0(codes, ",", unlist(cells, use.names = FALSE)))
}

flags_of <- function(options) {
  given <- Filter(function(value) !is.null(value) && !isFALSE(value), options)
  unlist(Map(flag_with_value, names(given), given), use.names = FALSE)
}

flag_with_value <- function(name, value) {
  if (name %in% switches) {
    return(if (isTRUE(value)) flag_of(name) else refuse(name, " must be TRUE or FALSE."))
  }
  if (inherits(value, "difftime")) {
    value <- as.double(value, units = "secs")
  }
  if (!is_one_value(value)) {
    refuse(name, " must be one ", if (name %in% names(choices)) "word." else "finite number.")
  }
  # One word, so that no value can pass for a flag.
  paste0(flag_of(name), "=", if (is.character(value)) value else to_text(value))
}

is_one_value <- function(value) {
  if (length(value) != 1) {
    return(FALSE)
  }
  if (is.character(value)) !is.na(value) && nzchar(value) else is.numeric(value) && is.finite(value)
}

in_r_terms <- function(message, options, all_series) {
  replace_matches("(?:[Ss]eries )?'?series_\\d+'?", translate(message, names(options)), function(code) {
    all_series[[as.integer(gsub("\\D", "", code))]]$name
  })
}
