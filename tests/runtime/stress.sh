#!/usr/bin/env bash
# stress.sh PROGRAMS [FIRST_SEED]: random programs on every flavour, most of them on hh: on real
# threads, and under schedules that the simulator chooses. `make stress` runs this. Without a seed,
# each call tries new programs.
set -euo pipefail
programs=$1
seed=${2:-$((RANDOM * 32768 + RANDOM + 1))}
passed=0 failed=0

# run_share TEST PERCENT PROGRAMS_PER_SEED
run_share() {
  local report seeds=$(((programs * $2 + 100 * $3 - 1) / (100 * $3)))
  if report=$("${BUILD:-build}/tests/$1" "$seed" "$seeds"); then
    passed=$((passed + seeds * $3))
  else
    failed=$((failed + 1))
  fi
  sed '$d' <<<"$report"
  seed=$((seed + seeds))
}

echo "Random programs from seed $seed"
for share in hh-check:25 hh:12 dlg-check:6 dlg:3 stw-check:4 stw:2 seq-check:2 seq:1 \
  hh-paper-check:6 hh-paper:2 stw-paper:1 seq-paper:1; do
  run_share "runtime/random-${share%:*}" "${share#*:}" 10
done
for share in hh:20 dlg:5 stw:3 hh-paper:6 stw-paper:1; do
  run_share "simulation/explore-${share%:*}" "${share#*:}" 3
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
