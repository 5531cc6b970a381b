#!/usr/bin/env bash
# jemalloc, mimalloc and Boehm get our collectors' pages and limits, or say what they did not get.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

# limited OPTION KIB ARGUMENT...: a run that succeeds under that ulimit.
limited() {
  (ulimit "$1" "$2" && "$hhlab" exec "${@:3}" --prime 0 --json) >"$record" 2>"$output" || true
  holds '.status == "ok"'
}

# About 8,000 small pages are touched in the timed region.
map=(map --size 4e6 --workers 2)
measure 0 "${map[@]}"
most_faults=$(($(jq .page_faults "$record") + 2000))
same_pages=".page_faults < $most_faults and .page_note == null"

for system in jemalloc mimalloc boehm; do
  built $system || continue
  measure 0 "${map[@]}" --system $system
  holds "$same_pages"
  holds '.library | test("^[a-z]+ [0-9]\\.[0-9]+\\.[0-9]+$")'
  holds '.environment | has("GC_MARKERS") or has("GC_UNMAP_THRESHOLD") | not'
  limited -d $((4 << 20)) "${map[@]}" --system $system
  holds "$same_pages"
  limited -v $((8 << 20)) "${map[@]}" --system $system
  holds "$same_pages"
  # After a warm-up, the large array of references is cleared in memory that held another.
  measure 0 hash-set --size 200k --workers 2 --warmup 2 --system $system
  HWLOC_SYNTHETIC="numa:4 core:6 pu:1" MIMALLOC_USE_NUMA_NODES=4 measure 0 tourney --size 100k --workers 24 --system $system
  holds '.page_note == null'
  holds "(.caveats | any(test(\"NUMA\"))) == $([ $system = boehm ] && echo true || echo false)"
done

if built mimalloc; then
  # Its arenas get half of the room, which this run outgrows.
  limited -d $((700 << 10)) map --size 25e6 --workers 1 --system mimalloc
  holds '.page_note | test("outside the [0-9]+ MiB of huge pages.*ulimit -d")'
fi

if built boehm; then
  HWLOC_SYNTHETIC="core:24 pu:1" GC_MARKERS=3 measure 0 fib --size 20 --workers 24 --system boehm
  holds '.caveats | any(test("at most 3 threads"))'
  HWLOC_SYNTHETIC="core:24 pu:1" measure 0 fib --size 20 --workers 4 --system boehm
  holds '.caveats | any(test("at most")) | not'

  # Small objects need a twelfth more for their blocks' headers, which the limit must cover.
  trees=(binary-trees --size 18 --workers 2 --system boehm)
  measure 0 binary-trees --size 4 --workers 2 --system boehm
  least_rss=$(jq .max_rss_bytes "$record")
  measure 0 "${trees[@]}" --max-heap 60M
  holds ".peak_heap_bytes < .max_heap_bytes * 0.94 and .max_rss_bytes < .max_heap_bytes + $least_rss"
  measure 1 "${trees[@]}" --max-heap 4M
  holds '.status == "out-of-memory" and (.reason | test("heap limit"))'
fi
