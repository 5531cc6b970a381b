# shellcheck shell=bash
# Sourced by the tests of the build's scripts: a scratch folder, and checks that are counted.
set -euo pipefail
scratch=$(realpath "$(mktemp -d)")
passed=0 failed=0 skipped=0
output=$scratch/output

finish() {
  local status=$?
  rm -rf "$scratch"
  [ "$status" = 0 ] || failed=$((failed + 1))
  if [ "$skipped" = 0 ]; then
    echo "$passed passed, $failed failed"
  else
    echo "$passed passed, $failed failed, $skipped skipped"
  fi
  exit $((failed > 0))
}
trap finish EXIT

# check WHAT COMMAND...
check() {
  if "${@:2}"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL ${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $1"
    [ ! -f "$output" ] || tail -n 20 "$output"
  fi
}

skip() {
  skipped=$((skipped + 1))
  echo "skipped: $*"
}

not() { ! "$@"; }

# exits STATUS COMMAND...: leaves all that it printed in $output.
exits() {
  local status=0
  "${@:2}" </dev/null &>"$output" || status=$?
  check "${*:2} exited with $status, not $1" [ "$status" = "$1" ]
}

# says TEXT [FILE]
says() { check "${2:-the output} lacks: $1" grep -qF -- "$1" "${2:-$output}"; }
lacks() { check "${2:-the output} has: $1" not grep -qF -- "$1" "${2:-$output}"; }
equal() { check "got '$1', not '$2'" [ "$1" = "$2" ]; }
