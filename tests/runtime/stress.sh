#!/usr/bin/env bash
# stress.sh PROGRAMS [FIRST_SEED]: random programs on every flavour, most of them on hh. `make stress`
# runs this. Without a seed, each call tries new programs.
set -euo pipefail
programs=$1
seed=${2:-$((RANDOM * 32768 + RANDOM + 1))}
programs_per_seed=10
percentages=(hh-check:45 hh:25 dlg-check:10 dlg:5 stw-check:6 stw:4 seq-check:3 seq:2)

echo "Random programs from seed $seed"
passed=0 failed=0
for share in "${percentages[@]}"; do
  seeds=$(((programs * ${share#*:} + 100 * programs_per_seed - 1) / (100 * programs_per_seed)))
  if report=$("${BUILD:-build}/tests/runtime/random-${share%:*}" "$seed" "$seeds"); then
    passed=$((passed + seeds * programs_per_seed))
  else
    failed=$((failed + 1))
  fi
  sed '$d' <<<"$report"
  seed=$((seed + seeds))
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
