#!/usr/bin/env bash
# A run that goes wrong is recorded as that, and has no time.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

# fails STATUS ARGUMENT...
fails() {
  measure 1 "${@:2}"
  holds ".status == \"$1\" and .time_s == null and (.reason | length) > 0"
}

for system in seq stw dlg hh {seq,stw,hh}-paper boehm; do
  built "$system" || continue
  fails out-of-memory tabulate --size 10M --max-heap 32M --system "$system"
  # Garbage does not count against the limit, but for that in hh-paper's shared heaps.
  [ "$system" != hh-paper ] || continue
  measure 0 binary-trees --size 15 --max-heap 32M --system "$system"
  holds '.collections > 0 and .peak_heap_bytes <= 32 * 1024 * 1024'
done

# A sanitizer's shadow memory would not fit, and such a build has no baselines.
for system in jemalloc mimalloc boehm; do
  built "$system" || continue
  printf '#!/bin/sh\nulimit -v 1000000\nexec "%s" "$@"\n' "$hhlab" >"$scratch/confined"
  chmod +x "$scratch/confined"
  hhlab=$scratch/confined fails out-of-memory tabulate --size 1e9 --grain 1e9 --workers 1 --system "$system"
done

export HHLAB_HARNESS_DIR=$build/tests/harness/faulty
measure 0 faulty --size 0
fails wrong faulty --size 1
holds '.reason == "wrong on purpose"'
fails crashed faulty --size 2
fails timeout faulty --size 3 --timeout 100ms
