# shellcheck shell=bash
# Sourced by the tests of the benchmarks: runs the harnesses directly, and counts the checks.
set -euo pipefail
harnesses=${BUILD:-build}/libexec/hiheap
scratch=$(mktemp -d)
passed=0 failed=0 skipped=0 record='' command=''
worker_counts=(1 2 37)
ulimit -c 0

finish() {
  local status=$?
  rm -rf "$scratch"
  [ "$status" = 0 ] || failed=$((failed + 1))
  echo "$passed passed, $failed failed$([ "$skipped" = 0 ] || echo ", $skipped skipped")"
  exit $((failed > 0))
}
trap finish EXIT
trap 'exit 1' INT TERM

skip() {
  echo "skipped: $1"
  skipped=$((skipped + 1))
}

# check WHAT COMMAND...: a failure is shown with the last run, and the test goes on.
check() {
  if "${@:2}"; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    printf 'FAIL %s: wanted %s\n  %.500s\n' "$command" "$1" "$record"
    tail -n 5 "$scratch/errors"
  fi
}

# use_systems NAME...: sets `systems`. Only a baseline on another library may be absent.
use_systems() {
  local system
  systems=()
  for system; do
    if [[ $system =~ ^(jemalloc|mimalloc|boehm) && ! -e $harnesses/harness-$system ]]; then
      skip "$system (it was not built)"
    else
      systems+=("$system")
    fi
  done
}

use_all_systems() { use_systems seq stw dlg hh {seq,stw,hh}-paper jemalloc mimalloc boehm; }

# jemalloc-check fails a run that releases an object twice, or never.
use_checking_systems() {
  use_systems {seq,stw,dlg,hh,seq-paper,stw-paper,hh-paper,jemalloc}-check
}

# measure SYSTEM BENCHMARK OPTION...: sets `record` and `status`.
measure() {
  command="harness-$*" status=0
  record=$("$harnesses/harness-$1" "${@:2}" --events none --prime 0 2>"$scratch/errors") ||
    status=$?
}

# field NAME: sets `value` to a plain field of the record. Starting jq would take longer than most runs.
field() {
  value=''
  [[ ! $record =~ \"$1\":\"?([^,\"]*) ]] || value=${BASH_REMATCH[1]}
}

is_right() { [[ $status == 0 && $record == *'"status":"ok"'* ]]; }

has_checksum() { is_right && field checksum && [ "$value" = "$1" ]; }

# everywhere CHECKSUM BENCHMARK OPTION...: on each of `systems`, with each of `worker_counts`.
everywhere() {
  local system workers
  for system in "${systems[@]}"; do
    for workers in "${worker_counts[@]}"; do
      [[ $system != seq* ]] || workers=1
      measure "$system" "${@:2}" --workers "$workers"
      check "checksum $1" has_checksum "$1"
      [[ $system != seq* ]] || break
    done
  done
}

# as_on_seq BENCHMARK SIZE GRAIN OPTION...: the answer everywhere is seq's at the default grain.
as_on_seq() {
  measure seq "$1" --size "$2" "${@:4}"
  check "a right answer" is_right
  field checksum
  everywhere "$value" "$1" --size "$2" --grain "$3" "${@:4}"
}

# Rows that take a second or so on each system, and rows that take a tenth of that.
is_long_row() { [[ "$1 $2" =~ ^(fib 42|binary-trees 20|churn 2000)$ ]]; }
is_middling_row() {
  [[ $2 -ge 30000 || "$1 $2" =~ ^(polynomial 14|nqueens 11|dmm 600|strassen 1024|smvm 3000)$ ]]
}

# expected_rows PREDICATE: checks everywhere the rows of expected.tsv for which PREDICATE BENCHMARK
# SIZE holds. Their checksums come from an independent implementation.
expected_rows() {
  local benchmark size seed checksum
  while read -r -u 3 benchmark size seed checksum; do
    if "$1" "$benchmark" "$size"; then
      everywhere "$checksum" "$benchmark" --size "$size" --seed "$seed"
    fi
  done 3< <(tail -n +2 tests/benchmarks/expected.tsv)
}
