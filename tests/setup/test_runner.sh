#!/usr/bin/env bash
# scripts/run-tests.sh adds up rightly, and lets no failure pass.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
export BUILD=$scratch

# fake NAME ENDING LINE...: a test that prints the lines, then runs the ending.
fake() {
  printf '#!/bin/sh\ncat <<END\n%s\nEND\n%s\n' "$(printf '%s\n' "${@:3}")" "$2" >"$scratch/$1"
  chmod +x "$scratch/$1"
}

# totals STATUS LINE NAME...
totals() {
  local names=("${@:3}")
  exits "$1" scripts/run-tests.sh "${names[@]/#/$scratch/}"
  equal "$(tail -n 1 "$output")" "$2"
}

fake unit "exit 0" "[  PASSED  ] 4 test(s)." "[  SKIPPED ] 1 test(s), listed below:" "[  PASSED  ] 2 test(s)."
fake script "exit 0" "3 passed, 0 failed"
fake quiet "exit 0"
fake broken-unit "exit 2" "[  PASSED  ] 1 test(s)." "[  FAILED  ] heaps: 2 test(s), listed below:"
fake wrong-status "exit 0" "the cause" "5 passed, 1 failed"
fake killed 'kill -KILL $$' "[  PASSED  ] 1 test(s)."
fake hangs "exec sleep 600"

totals 0 "10 passed, 0 failed, 1 skipped" unit script quiet
totals 1 "4 passed, 2 failed" broken-unit script
says "failed: broken-unit"
totals 1 "5 passed, 1 failed" wrong-status
says "| the cause"
fake early-failure "exit 1" "[ RUN      ] first" "the cause" "[  FAILED  ] first" \
  "$(for _ in {1..50}; do printf '%s\n' "[ RUN      ] later" "[       OK ] later"; done)"
totals 1 "0 passed, 1 failed" early-failure
says "| the cause"
totals 1 "1 passed, 1 failed" killed
totals 1 "0 passed, 1 failed" absent
TEST_TIMEOUT=0.1 totals 1 "0 passed, 1 failed" hangs
says "stopped after"
