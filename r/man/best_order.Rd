\name{best_order}
\alias{best_order}
\alias{order_cost}
\title{The Order of Greatest or Least Cost}
\description{
\code{best_order} finds an order of the values whose sum of products of neighbours is provably the greatest or the
least. \code{order_cost} gives that sum for the order given.
}
\usage{
best_order(x, goal = "max", cost = "voucher", left = NULL, right = NULL,
           choose = NULL, na_action = "fail")

order_cost(x, cost = "voucher", left = NULL, right = NULL, exact = FALSE,
           na_action = "fail")
}
\arguments{
\item{x}{a numeric or logical vector or \code{ts}.}
\item{goal}{\code{"max"} or \code{"min"}.}
\item{cost}{\code{"pairwise"} is the sum of the products of neighbours. \code{"voucher"} adds the first value, and
  \code{"loop"} the product of the last and the first. \code{"autocorrelation"} is that at lag 1.}
\item{left, right}{the neighbours before the first value and after the last, in place of the voucher cost's 1 and 0.}
\item{choose}{how many of the values to use; by default all.}
\item{exact}{whether to give the cost as text, with every digit or as a fraction.}
\item{na_action}{\code{"fail"}, or \code{"omit"} to leave missing values out.}
}
\value{
\code{best_order} gives indices into \code{x}, as \code{\link{order}} does, also when missing values were left out.
\code{order_cost} gives a number, or with \code{exact} a string.
}
\examples{
if (adjprod_available()) {
  x <- c(-5, -3, -1, 2, 4, 7)
  best <- x[best_order(x)]
  print(best)
  print(order_cost(best))
}
}
