\name{serial_test}
\alias{serial_test}
\title{Is a Series in Random Order?}
\description{
Compares the order of a series with every other order of the same values. The p-value is exact wherever that is
feasible, and the result says how it was found. The null hypothesis is that the values are exchangeable, which
regression residuals are not.
}
\usage{
serial_test(x, statistic = "autocorrelation", lag = 1, alternative = "two.sided",
            method = "auto", ranks = FALSE, studentize = FALSE, threshold = NULL,
            samples = NULL, seed = NULL, digits = NULL, na_action = "fail",
            by = NULL, adjust = "holm",
            threads = NULL, max_time = NULL, max_memory = NULL)
}
\arguments{
\item{x}{a numeric or logical vector or \code{ts}. Of a data frame, a list or a matrix of several columns, each numeric
  column is tested.}
\item{statistic}{\code{"autocorrelation"}, \code{"von-neumann"}, \code{"bartels"}, \code{"wald-wolfowitz"} or
  \code{"runs"}.}
\item{lag}{how far apart the compared values are, in observations.}
\item{alternative}{\code{"two.sided"}; \code{"positive"} for neighbours that are alike, as in a trend; or
  \code{"negative"} for alternation.}
\item{method}{\code{"auto"}, \code{"exact"}, \code{"monte-carlo"}, \code{"normal"}, or for Bartels \code{"beta"}.}
\item{ranks}{whether to use midranks in place of the values.}
\item{studentize}{whether to test for \dQuote{uncorrelated} in place of \dQuote{in random order}.}
\item{threshold}{where runs split; by default the median.}
\item{samples, seed}{the number of random orders for Monte Carlo, and their seed. \code{\link{set.seed}} has no effect.}
\item{digits}{decimal places to round to first, so that floating-point noise breaks no tie.}
\item{na_action}{\code{"fail"}; \code{"omit"} to drop missing values; or \code{"keep"} to leave each a hole, and drop
  the pairs that touch it.}
\item{by}{a label for each value, or the name of a column of \code{x}. Each group is tested.}
\item{adjust}{how the p-values of many series are adjusted: \code{"holm"}, \code{"BH"} or \code{"none"}.}
\item{threads}{the most threads. No result depends on it.}
\item{max_time, max_memory}{limits for a method that is named: seconds and bytes, or text such as \code{"5m"} and
  \code{"8GB"}.}
}
\value{
For one series, an \code{"htest"} whose \code{statistic} is the test's value. It also has \code{p.method},
\code{log10.p.value}, \code{z}, \code{null.mean} and \code{null.variance}; for the exact method
\code{exact.p.value}, a fraction as text; and for Monte Carlo \code{samples} and \code{p.interval}, a 95\% interval
for the p-value.

For many, a data frame with a row for each: \code{group} or \code{column} or both, \code{n}, \code{statistic},
\code{z}, \code{p.value}, \code{adjusted.p.value}, \code{method}, and \code{error} for a series that could not be
tested.
}
\seealso{\code{\link{correlogram}}, \code{\link{adjprod_available}}}
\examples{
if (adjprod_available()) {
  print(serial_test(c(12, 14, 13, 17, 19, 18, 22, 21, 17, 16, 13, 15)))
  print(serial_test(Nile, statistic = "runs"))
  print(serial_test(PlantGrowth, by = "group"))
}
}
