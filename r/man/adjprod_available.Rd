\name{adjprod_available}
\alias{adjprod_available}
\alias{adjprod}
\alias{adjprod-package}
\title{The Command That Does the Work}
\description{
This package runs the command \command{adjprod}. It takes the one that \code{options(adjprod.path = )} names, or else
the environment variable \env{ADJPROD}, or else the one on the \env{PATH}.

The command comes in the archive \file{adjprod-VERSION-PLATFORM} and in the Python wheel, which \file{tools/package}
builds from the AdjacentProducts source. It needs no .NET to run.
}
\usage{
adjprod_available()
}
\details{
Each double is sent as the shortest decimal that R reads back as it, so 0.1 is exactly one tenth. Bad input is an error
of class \code{"adjprod_error"}, and a notice is a warning of class \code{"adjprod_warning"}.
}
\value{Whether the command was found.}
\examples{
adjprod_available()
}
