#!/usr/bin/env bash
# Runs test programs and scripts, TEST_JOBS at a time, and adds up their counts. A test's output goes
# to BUILD/test-logs, and is shown if it fails. `make test` runs this.
set -euo pipefail
export BUILD=${BUILD:-build}
logs=$BUILD/test-logs

# Reads a log, and prints "PASSED FAILED SKIPPED" from its cmocka totals or its closing counts. The
# exit status has the last word, and is the only one for a test that counts nothing.
count_results() {
  awk -v status="$1" '
    /^\[  PASSED  \] [0-9]+ test/ { passed += $4 }
    /^\[  (FAILED|SKIPPED) +\] (.*: )?[0-9]+ test/ {
      match($0, /[0-9]+ test\(s\)/)
      if ($2 == "FAILED") failed += substr($0, RSTART); else skipped += substr($0, RSTART)
    }
    /^([^ ]+: )?[0-9]+ passed, [0-9]+ failed(, [0-9]+ skipped)?$/ {
      sub(/^[^ ]+: /, "")
      passed += $1; failed += $3; skipped += $5
    }
    END {
      if (status != 0 && !failed) failed = 1
      if (!passed && !failed && !skipped) passed = 1
      print passed + 0, failed + 0, skipped + 0
    }'
}

# Drops cmocka's two lines for each test that passed, which would bury an early failure.
without_passes() { sed -E '/^\[ RUN +\]/ { $!N; /\n\[ +OK \]/d }'; }

run_one() {
  local name=${1#"$BUILD"/} status=0 passed failed skipped report
  local log=$logs/${name//\//-}.log
  # The limit only keeps a deadlock from hanging the suite.
  timeout --foreground --kill-after=10 "${TEST_TIMEOUT:-1200}" "$1" </dev/null &>"$log" || status=$?
  [ "$status" != 124 ] || echo "stopped after TEST_TIMEOUT=${TEST_TIMEOUT:-1200} seconds" >>"$log"
  read -r passed failed skipped < <(count_results "$status" <"$log")
  echo "$passed $failed $skipped $name" >>"$logs/counts"
  if [ "$failed" = 0 ]; then
    report=$(printf 'ok    %-44s %4d in %3d s\n' "$name" "$passed" "$SECONDS"
      sed -n 's/^.*skipped:/      skipped:/p' "$log")
  else
    report=$(echo "FAIL  $name: status $status; the end of $log:" && without_passes <"$log" |
      tail -n 60 | sed 's/^/  | /')
  fi
  echo "$report"
}

if [ "${1:-}" = --one ]; then
  run_one "$2"
  exit
fi
[ $# -gt 0 ] || { echo "usage: $0 TEST..." >&2 && exit 2; }

"$(dirname "$0")/build-folder.sh" claim "$BUILD" test-logs
rm -f "$logs"/*.log "$logs/counts"
# A test that runs make starts a build of its own.
unset MAKEFLAGS MFLAGS MAKELEVEL
# Most tests start several workers themselves.
cores=$(nproc)
printf '%s\0' "$@" | xargs -0 -n 1 -P "${TEST_JOBS:-$((cores < 8 ? cores : 8))}" "$0" --one
awk '
  { passed += $1; failed += $2; skipped += $3 }
  $2 { print "failed: " $4 }
  END {
    print passed " passed, " failed " failed" (skipped ? ", " skipped " skipped" : "")
    exit failed > 0
  }' "$logs/counts"
