# shellcheck shell=bash
# Sourced by the shell tests, which then run in a scratch folder.
set -euo pipefail

driver=$(realpath "${BUILD:-build}/tests/report/report-driver")
scratch=$(mktemp -d)
passed=0 skipped=0

# The first failure ends a test.
finish() {
  local failed=$(($? != 0))
  rm -rf "$scratch"
  echo "$passed passed, $failed failed$([ $skipped = 0 ] || echo ", $skipped skipped")"
}
trap finish EXIT
cd "$scratch"

pass() { passed=$((passed + 1)); }

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect STATUS ARGUMENT...: leaves the output in the files out and err.
expect() {
  local wanted=$1 status=0
  shift
  "$driver" "$@" >out 2>err || status=$?
  [[ $status == "$wanted" ]] || fail "$* exited with $status, not $wanted: $(cat err)"
  pass
}

has() { if grep -qF -- "$2" "$1"; then pass; else fail "$1 lacks: $2"; fi; }
lacks() { if grep -qF -- "$2" "$1"; then fail "$1 has: $2"; else pass; fi; }

# refused MESSAGE ARGUMENT...
refused() {
  local message=$1
  shift
  expect 2 "$@"
  has err "$message"
}

# synthesize DIR CORES REPETITIONS NOISE [SHARD COUNT]
synthesize() {
  mkdir -p "$1"
  "$driver" synthesize "$@"
}

# small_run DIR TIME...: fib on hh with these times, and on seq with 2 s.
small_run() {
  local folder=$1 time
  shift
  mkdir -p "$folder"
  echo '{"format":1,"cpu_model":"SYNTHETIC TEST DATA","cores":2,"memory_bytes":1000}' \
    >"$folder/machine.json"
  for time in "$@"; do
    printf '{"format":1,"benchmark":"fib","system":"%s","workers":1,"size":30,"status":"ok","checksum":"ab","time_s":%s}\n' \
      seq 2 hh "$time"
  done >"$folder/runs.jsonl"
}

available() {
  command -v "$1" >/dev/null && return
  echo "skipped: $2 ($1 is not installed)"
  skipped=$((skipped + 1))
  return 1
}
