#!/usr/bin/env bash
# PAPI's event sets, tested on the runtime's software-defined events, which need no hardware.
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
  skip "software-defined events (built without PAPI)"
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
