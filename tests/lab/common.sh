# shellcheck shell=bash
# Sourced by the tests of hhlab: a scratch folder as the current one, fake harnesses, assertions.
set -euo pipefail
project=$PWD
hhlab=$(realpath "${BUILD:-build}/bin/hhlab")
scratch=$(realpath "$(mktemp -d)")
background=
passed=0

# The first failure ends a test.
finish() {
  local failed=$(($? != 0))
  [ -z "$background" ] || kill -KILL "$background"
  rm -rf "$scratch"
  echo "$passed passed, $failed failed"
}
trap finish EXIT
cd "$scratch"
ulimit -c 0

use_fake_harnesses() {
  export HHLAB_HARNESS_DIR=$scratch/harnesses FAKE_LOG=$scratch/calls FAKE_PIDS=$scratch/pids
  export XDG_CACHE_HOME=$scratch/cache
  mkdir "$HHLAB_HARNESS_DIR"
  for system in seq-paper hh-paper seq stw dlg hh hh-check seq-sim hh-sim jemalloc mimalloc; do
    install -m 755 "$project/tests/lab/fake-harness.sh" "$HHLAB_HARNESS_DIR/harness-$system"
  done
  echo "not built; install libgc-dev" >"$HHLAB_HARNESS_DIR/harness-boehm.missing"
}

pass() { passed=$((passed + 1)); }

fail() {
  echo "FAIL ${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $*" >&2
  tail -n 15 out err >&2
  exit 1
}

# exits STATUS ARGUMENT...: runs hhlab, with its output in `out` and `err`.
exits() {
  local wanted=$1 status=0
  shift
  : >calls
  "$hhlab" "$@" >out 2>err || status=$?
  [ "$status" = "$wanted" ] || fail "hhlab $* exited with $status, not $wanted"
  pass
}

says() {
  grep -qF -- "$1" "${2:-err}" || fail "${2:-err} lacks: $1"
  pass
}

lacks() {
  ! grep -qF -- "$1" "${2:-err}" || fail "${2:-err} has: $1"
  pass
}

equal() {
  [ "$1" = "$2" ] || fail "got '$1', not '$2'"
  pass
}

# refuses MESSAGE ARGUMENT...: exit status 2 with that message, and nothing measured.
refuses() {
  exits 2 "${@:2}"
  says "$1"
  ! grep -q ^measure calls || fail "something was measured"
}

# holds FILE FILTER: the jq filter is true of the array of the file's JSON values.
holds() {
  jq -es "$2" "$1" >/dev/null || fail "$1 does not satisfy $2"
  pass
}

# config LINE...: writes test.ini.
config() { printf '%s\n' "$@" >test.ini; }

# Polls for a condition. The bound only keeps a broken build from hanging the tests.
await() {
  for _ in $(seq 3000); do
    "$@" && return
    sleep 0.02
  done
  fail "never happened: $*"
}

# Whether the hanging fake harness and its child have ended.
hung_processes_ended() {
  local harness child
  read -r harness child <pids || fail "nothing hung"
  ! grep -qs '^State:.[^ZX]' "/proc/$harness/status" "/proc/$child/status"
}
