#!/usr/bin/env bash
# Shows that schedule exploration finds races. Each file in races/ puts a race into a copy of the
# scheduler, or breaks the write barrier. Some seed must then fail, fail in the same way when
# replayed alone, and pass on the real runtime. `make races` runs this.
set -uo pipefail
programs=${BUILD:-build}/tests/simulation
most_seeds=${RACE_SEEDS:-3000}
passed=0 failed=0

# A race corrupts memory, and what comes of that may depend on addresses.
fixed_addresses=()
! setarch -R true 2>/dev/null || fixed_addresses=(setarch -R)

# The line that gives a failure's status, workers, schedule and seed.
failure_of() { ${fixed_addresses[@]+"${fixed_addresses[@]}"} "$@" | grep '^status '; }

judge() {
  local found seed
  found=$(failure_of "$programs/race-$1" 1 "$most_seeds")
  [ -n "$found" ] || { echo "not found in $most_seeds seeds" && return 1; }
  seed=${found% 1} && seed=${seed##* }
  echo "seed $seed, ${found%%. To replay*}"
  for _ in 1 2; do
    [ "$(failure_of "$programs/race-$1" "$seed" 1)" = "$found" ] ||
      { echo "but its replay differs" && return 1; }
  done
  "$programs/explore-hh" "$seed" 1 >/dev/null || { echo "but it fails without the race" && return 1; }
}

for file in "$(dirname "$0")"/races/*.sed; do
  race=$(basename "$file" .sed)
  if verdict=$(judge "$race"); then
    passed=$((passed + 1)) && printf 'ok    %-36s %s\n' "$race" "$verdict"
  else
    failed=$((failed + 1)) && printf 'FAIL  %-36s %s\n' "$race" "$verdict"
  fi
done
echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
