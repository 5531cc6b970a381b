#!/usr/bin/env bash
# hhlab minheap, and runs under heap limits. The fake hh needs a million bytes, and stw three.
# shellcheck disable=SC2016 # jq has variables too
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses

exits 0 minheap fib --workers 1 --json
holds out 'length == 1 and (.[0] | .mode == "minheap" and .status == "ok" and .confirmed
  and .min_heap_bytes >= 1000000 and .min_heap_bytes <= 1020000 and .time_s == null)'
exits 0 minheap fib --system stw --workers 2
says "fib on stw, 2 workers, minimum heap: 2.9 MiB" out
says "varies with the schedule" out
exits 1 minheap lies --json
holds out '.[0] | .status == "wrong" and .min_heap_bytes == null and .reason == "without a heap limit: not sorted"'
refuses "jemalloc has no heap limit" minheap fib --system jemalloc
refuses "--max-heap does not apply" minheap fib --max-heap 1G
refuses "13 is not a power of two" minheap fib --size 13

config '[experiment]' 'benchmarks = fib' 'systems = stw, hh, jemalloc' 'workers = 2' \
  'repetitions = 2' 'heap-factors = 4, 0.5, 1.5' 'live = yes'
exits 0 run test.ini --out sweep
says "15 ok, 0 failed, 0 skipped, 6 out of memory in a heap sweep"
holds sweep/runs.jsonl 'map(select(.mode == "live")) | map([.system, .live_bytes]) == [["hh", 800000]]'
holds sweep/runs.jsonl '(map(select(.mode == "minheap").min_heap_bytes) | min) as $base
  | map(select(.heap_factor)) | length == 12 and $base <= 1020000
  and all(.heap_base_bytes == $base and .max_heap_bytes == ($base * .heap_factor | ceil))'
holds sweep/runs.jsonl 'map(select(.heap_factor and .status == "ok") | "\(.system) \(.heap_factor)")
  | unique == ["hh 1.5", "hh 4", "stw 4"]'
holds sweep/runs.jsonl 'map(select(.system == "jemalloc") | [.mode, .max_heap_bytes]) == [["time", null], ["time", null]]'

# Resumed anywhere, a sweep has the same limits, and searches only for what it has not found.
limits() { jq -c '[.plan_index, .status, .max_heap_bytes]' sweep/runs.jsonl; }
limits >expected
for kept in 8 5; do
  sed -i "$((kept + 1)),\$d" sweep/runs.jsonl
  exits 0 run test.ini --out sweep --resume
  equal "$(limits)" "$(cat expected)"
  [ $kept = 5 ] || equal "$(grep -c ^measure calls)" 13
done

# The base can be the live data, and the sweep can have its own systems and workers.
config '[experiment]' 'benchmarks = fib' 'systems = seq' 'workers = 1, 2' 'repetitions = 2' \
  'heap-factors = 1.5' 'heap-base = live' 'heap-systems = hh' 'heap-workers = 2' 'heap-repetitions = 1'
exits 0 run test.ini --out live
holds live/runs.jsonl 'map(select(.repetition == 1) | [.system, .workers, .mode, .max_heap_bytes, .heap_base])
  == [["seq", 1, "time", null, null], ["hh", 2, "time", null, null], ["hh", 2, "live", null, null],
      ["hh", 2, "time", 1200000, "live"]] and length == 6'

# Where nothing fits the machine's memory, all is skipped with a reason, and the sweep succeeds.
config '[experiment]' 'benchmarks = fib, giant' 'systems = hh' 'workers = 1' 'repetitions = 1' 'heap-factors = 2'
exits 0 run test.ini --out skipped
holds skipped/runs.jsonl 'map(select(.case == "giant")) | all(.status == "skipped")
  and (.[2].reason | contains("no search found one"))'
