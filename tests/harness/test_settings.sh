#!/usr/bin/env bash
# A record says how its run was made, and the harness says what a run will need.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

directly 0 hh tabulate --size 10
holds '[.warmup, .iterations, .prime, .max_heap_bytes, .pinning, .full_size, .library, .caveats]
  == [0, 1, 0, null, true, false, null, []]'
directly 0 hh tabulate --size 10 --warmup 2 --max-heap 64M --pin no
holds '[.warmup, .max_heap_bytes, .pinning] == [2, 67108864, false]'

last_cpu=$(sed -n 's/^Cpus_allowed_list:.*[^0-9]\([0-9][0-9]*\)$/\1/p' /proc/self/status)
directly 0 hh fib --size 10 --cpus "$last_cpu"
holds ".affinity == \"$last_cpu\" and .workers == 1 and .cores == 1"

# Only the variables that this system obeys are recorded.
MALLOC_CONF=narenas:2 GC_MARKERS=1 HH_STACK=8M HH_WORKERS=1 HH_PIN=no directly 0 hh fib --size 10
holds '.environment | .HH_STACK == "8M" and ([.MALLOC_CONF, .GC_MARKERS, .HH_WORKERS, .HH_PIN] | all(. == null))'
holds .pinning
says "HH_PIN is ignored"
if built jemalloc; then
  MALLOC_CONF=narenas:2 directly 0 jemalloc fib --size 10
  holds '.environment.MALLOC_CONF == "narenas:2" and (.library | startswith("jemalloc "))'
fi

directly 0 hh usp --graph inputs/kite.txt --directed --size 9
says "--size has no effect"
holds '.size == null and (.graph | .directed and .columns == "1,2" and (.description | contains("kite.txt")))'
fingerprint=$(jq .graph.fingerprint "$record")
directly 0 hh usp --graph inputs/kite.txt --directed --graph-columns 2,1 --prepare
holds ".graph | .columns == \"2,1\" and .fingerprint != $fingerprint"

# Iterations multiply the work, and leave the answer alone.
directly 0 hh map --size 100k --workers 1
once=$(cat "$record")
directly 0 hh map --size 100k --workers 1 --iterations 3
holds ".checksum == $once.checksum and (.allocated_bytes / $once.allocated_bytes | round) == 3"
if built jemalloc-check; then directly 0 jemalloc-check map --size 100 --iterations 3; fi

# scaled BENCHMARK FACTOR SIZE [OPTION]...
scaled() {
  directly 0 hh "$1" --scale-work "$2" --dry-run "${@:4}"
  holds ".size == $3 and .record.size == $3"
}
scaled msort 1 10000000
holds '.work == 1 and .record.full_size'
scaled msort 0.5 500 --size 1000
scaled dmm 8 1200
holds '.work == 8'
scaled fib 10 47
scaled strassen 10 4096
scaled fib 1e30 93
scaled strassen 1e30 65536

# The estimate is not below what the run takes, where the systems differ most from the live data.
for case in "hh-paper churn --size 100" "stw-paper binary-trees --size 17" "hh map --size 2M --workers 72"; do
  read -r -a arguments <<<"$case"
  directly 0 "${arguments[@]}" --dry-run
  estimate=$(jq .memory_bytes "$record")
  directly 0 "${arguments[@]}"
  # A sanitizer's shadow memory is no part of it, and such a build has no baselines.
  if built jemalloc; then holds ".max_rss_bytes <= $estimate"; fi
done

directly 0 hh resident --size 200k --workers 1 --max-heap 48M
holds '.pauses | .steady.count > 0 and .steady.count <= .count and .steady.max_s <= .max_s'
holds '.pauses | 0 < .median_s and .median_s <= .p99_s and .p99_s <= .max_s'
directly 0 hh fib --size 10
holds '.pauses | .count == 0 and .median_s == null and .steady == null'

directly 0 hh --list
holds '[.benchmarks[] | select(.group == "allocation")] | length == 12 and
  ([.[] | select(.also_in == "extra") | .name] | sort) == ["binary-trees", "churn", "hash-set"]'
harnesses=$build/tests/harness/faulty directly 0 hh old-names
holds '.checksum == "910a2dec89025cc1"'
