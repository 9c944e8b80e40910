test_that("the command's errors name arguments, and no flags", {
  expect_error(serial_test(flows, samples = 0), "^samples needs", class = "adjprod_error")
  expect_error(order_cost(1:3, "loop", left = 2), "^left .* cost = \"loop\"")
  expect_error(serial_test(sin(1:40), method = "exact"), "method = \"monte-carlo\"")
})

test_that("any flag is translated, or its advice is left out", {
  arguments <- c("method", "samples", "seed", "max_time", "digits", "ranks")
  said <- c(
    "No. Add --samples 100 --seed 1." = "No. Add samples = 100, seed = 1.",
    "--seed needs --method exact or normal." = "seed needs method = \"exact\" or \"normal\".",
    "No. Try --max-time 30s, or --ranks." = "No. Try max_time = \"30s\", or ranks = TRUE.",
    "No. Use --shard 1/2, or add --round DIGITS." = "No. Add digits = ....",
    "No. Add --keep-missing. See adjprod read." = "No. Add na_action = \"keep\".",
    "The --new-flag fails. Use adjprod max." = "The new flag fails. Use best_order()."
  )
  expect_identical(vapply(names(said), translate, "", arguments), said)
})

test_that("the option names the command, and its absence says how to get it", {
  program <- program_path()
  folder <- withr::local_tempdir("it's here")
  withr::local_envvar(ADJPROD = NA)
  withr::with_options(list(adjprod.path = file.path(folder, "none")), {
    expect_false(adjprod_available())
    expect_error(best_order(1:3), "no program at .*Unpack the archive")
  })
  skip_on_os("windows")
  file.symlink(program, file.path(folder, "adjprod"))
  withr::local_options(adjprod.path = file.path(folder, "adjprod"))
  expect_identical(order_cost(2:4), 20)
})

test_that("an interrupt of R alone stops the command", {
  skip_on_os("windows")
  folder <- withr::local_tempdir()
  script <- file.path(folder, "adjprod")
  writeLines(c(
    "#!/bin/sh",
    sprintf("echo $$ >%s", shQuote(file.path(folder, "pid"))),
    sprintf("(sleep 2; kill -INT %d) &", Sys.getpid()),
    sprintf("exec %s \"$@\"", shQuote(program_path()))
  ), script)
  Sys.chmod(script, "755")
  withr::local_options(adjprod.path = script)
  outcome <- tryCatch(
    serial_test(sin(1:2000), method = "monte-carlo", samples = 1e8, threads = 1, max_time = "1d"),
    interrupt = function(condition) "interrupted"
  )
  expect_identical(outcome, "interrupted")
  is_running <- function() tools::pskill(as.integer(readLines(file.path(folder, "pid"))), 0)
  deadline <- Sys.time() + 20
  while (is_running() && Sys.time() < deadline) {
    Sys.sleep(0.1)
  }
  expect_false(is_running())
})
