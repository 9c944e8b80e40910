# shellcheck shell=bash
# What every step starts with. It runs in the root of the checkout, and has an empty folder $outside of it.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# With this set, the tests that need a browser or a shell fail in place of being skipped.
export CI=true
export LC_ALL=C.UTF-8
# Each step must try the binary that it has built.
unset ADJPROD

outside=$(mktemp -d)
trap 'rm -rf "$outside"' EXIT

# The one that sees Debian's packages, whichever is first on the PATH.
debian_python() {
  /usr/bin/python3 "$@"
}

version() {
  sed -n 's:.*<Version>\(.*\)</Version>.*:\1:p' Directory.Build.props
}

# code_blocks LANGUAGE PAGE: the text of a Markdown page's blocks in that language.
code_blocks() {
  local fence='```'
  sed -n "/^$fence$1\$/,/^$fence\$/{/^$fence/d;p}" "$2"
}

# package TARGET: builds it into $outside/packages, unless an earlier step of this run has.
package() {
  local built=${CI_PACKAGES:-$outside/built}/$1
  if [[ ! -d $built ]]; then
    # The step `build` runs the analyzers.
    RunAnalyzers=false debian_python tools/package "$built" "$1"
  fi
  mkdir -p "$outside/packages"
  cp "$built"/* "$outside/packages"
}

# Builds the x64 archive, and unpacks it into $outside/archive.
unpack_archive() {
  package linux-x64
  mkdir "$outside/archive"
  tar -xzf "$outside/packages/adjprod-$(version)-linux-x64.tar.gz" -C "$outside/archive" --strip-components 1
}

# expect TEXT COMMAND...: the command succeeds and prints the text.
expect() {
  local wanted=$1 output
  shift
  output=$("$@")
  if ! grep -qF -- "$wanted" <<<"$output"; then
    printf '%s printed\n%s\nwithout %s\n' "$*" "$output" "$wanted" >&2
    exit 1
  fi
  echo "ok: $wanted"
}

# try_binary COMMAND...: one run of each part that trimming, or a missing instruction, could break.
try_binary() {
  seq 1000000 >"$outside/million.txt"
  seq 1000 | gzip >"$outside/thousand.txt.gz"
  expect "$(version)" "$@" --version
  expect "5 vouchers, cost 26" "$@" budget 26
  expect "333333833331500003" "$@" max --file "$outside/million.txt"
  expect '"cost":"333333001"' "$@" cost --file "$outside/thousand.txt.gz" --format json
  expect '"exactPValue":"4769/712800"' "$@" test 12 14 13 17 19 18 22 21 17 16 13 15 --format json
  expect '"pValue":0.002' "$@" test 1..100 --method monte-carlo --samples 999 --format json
  expect '"ljungBox":{"value":1.516666' "$@" correlogram 1..5 --max-lag 2 --format json --plot "$outside/lags.svg"
  expect "479,001,600 orders" "$@" distribution 1..12 --plot "$outside/costs.svg"
  expect "normal curve" cat "$outside/costs.svg"
}
