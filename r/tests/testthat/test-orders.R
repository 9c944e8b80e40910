test_that("the best order is the best of all orders", {
  x <- c(a = -5, b = 7, c = 0.5, d = 2, e = -3)
  costs <- vapply(all_orders(x), function(order) lagged_products(c(order, order[1])), 0)
  expect_equal(order_cost(x[best_order(x, cost = "loop")], "loop"), max(costs))
  expect_equal(order_cost(x[best_order(x, "min", "loop")], "loop"), min(costs))
})

test_that("indices are plain, and point into the caller's vector", {
  expect_identical(best_order(c(a = NA, b = 0.5, c = 2, d = NaN, e = 3, f = 4), na_action = "omit"), c(5L, 6L, 3L, 2L))
  expect_identical(best_order(c(1, NA, 9, 2, 8), choose = 2, na_action = "omit"), c(3L, 5L))
})

test_that("boundaries count, and a cost can be had exactly", {
  expect_identical(order_cost(c(0.1, 0.2), left = -1, right = 3, exact = TRUE), "0.52")
  expect_equal(order_cost(flows, "autocorrelation"), acf_at(flows, 1))
  extreme <- c(1e-150, 3e150, 1e150, -2e150)
  expect_equal(order_cost(extreme, "autocorrelation"), acf_at(extreme / 1e150, 1))
})
