#!/usr/bin/env bash
# PAPI's event sets, tested on the kernel's and the runtime's software events, which need no hardware.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
sde=sde:::hiheap::

# Whatever this machine can count, each default event has either a count or a reason.
measure 0 fib --size 25
holds '(.counters | length) == 4'
holds '(.counters | with_entries(select(.value == null)) | keys) == (.counter_errors | keys)'
holds '[.counters[] | values] | all(. > 0)'
measure 0 fib --size 25 --events none
holds '.counters == {}'

if [ "$("$harnesses/harness-hh" --list | jq .papi)" = null ]; then
  skip "counting (built without PAPI)"
  exit
fi

clock=perf::TASK-CLOCK faults=perf::PAGE-FAULTS
measure 0 fib --size 25 --events $clock
if [ "$(jq '.counters[]' "$record")" = null ]; then
  skip "the kernel's events ($(jq -r '.counter_errors[]' "$record"))"
else
  # Each worker's event is an open file. with_files LIMIT_OPTION: 2 events for 24 workers, in 64 files.
  with_files() {
    (ulimit "$1" 64 && "$hhlab" exec fib --size 25 --workers 24 --prime 0 --json --events $clock,$faults) >"$record" 2>"$output"
  }
  with_files -Sn
  holds '.counter_errors == {}'
  with_files -n
  holds ".counters[\"$clock\"] > 0 and .counters[\"$faults\"] == null"
  says "ulimit -n cannot be raised above 64"

  # A processor for which PAPI has no presets, and of whose events only the last substitute exists.
  exits 0 "${CC:-cc}" -shared -fPIC -D_GNU_SOURCE tests/setup/new_processor.c -ldl -o "$scratch/processor.so"
  LD_PRELOAD=$scratch/processor.so measure 0 fib --size 25 --workers 3 --events PAPI_L2_DCM,PAPI_TLB_DM
  holds '.counters.PAPI_L2_DCM > 0 and .counters.PAPI_TLB_DM == null'
  holds '.counter_substitutes == {"PAPI_L2_DCM": "perf::CACHE-MISSES"}'
fi

measure 0 fib --size 20 --events "${sde}steals"
if grep -q "need PAPI 7" "$output"; then
  skip "software-defined events (this PAPI has none)"
  exit
fi

# same_counts NAME...: PAPI's sum over the workers is the runtime's own total.
same_counts() {
  for name in "$@"; do holds ".counters[\"$sde$name\"] == .$name and .$name > 0"; done
}

# On a second worker, `operations` forces steals and promotes from the thief. A warm-up's counts
# must not enter.
measure 0 operations --size 20k --workers 3 --warmup 1 \
  --events "${sde}steals,${sde}promotions,${sde}promoted_bytes"
same_counts steals promotions promoted_bytes
for system in seq stw dlg hh-paper hh; do
  measure 0 collect-tree --size 1 --system $system --events "${sde}collections"
  same_counts collections
done

# An unavailable event is null, says why once, and leaves the others alone.
measure 0 operations --size 2k --workers 2 --events "NO_SUCH_EVENT,${sde}steals,${sde}nothing"
same_counts steals
holds ".counters.NO_SUCH_EVENT == null and .counters[\"${sde}nothing\"] == null"
holds '(.counter_errors | length) == 2 and all(.counter_errors[]; length > 20)'
equal "$(grep -c NO_SUCH_EVENT "$output")" 1

if built jemalloc; then
  measure 0 fib --size 20 --system jemalloc --events "${sde}collections"
  holds '[.counters[], .collections, .gc_s, .peak_heap_bytes] == [null, null, null, null]'
  says "jemalloc keeps no such count"
fi
