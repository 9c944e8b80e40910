library(testthat)
library(adjprod)

if (adjprod_available()) {
  test_check("adjprod")
} else {
  message("The tests are skipped: they need the command adjprod.")
}
