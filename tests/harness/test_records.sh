#!/usr/bin/env bash
# What a record holds, on every system.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

for system in seq stw dlg hh {seq,stw,hh}-paper jemalloc mimalloc boehm; do
  built "$system" || continue
  measure 0 tabulate --size 4M --system "$system"
  holds '.time_s > 0 and .time_s < .wall_s and .max_rss_bytes > 32e6'
  holds '.cpu_s > 0 and .page_faults >= 0 and .huge_page_bytes <= .anonymous_bytes'
  [ ! -e /proc/self/smaps_rollup ] || holds '.anonymous_bytes > 32e6'
  if [[ "$system" != *malloc ]]; then
    holds '.peak_heap_bytes >= 32e6 and .gc_s <= .workers * .time_s'
    holds '.heap_samples | length <= 128 and map(.[0]) == (map(.[0]) | sort) and .[-1][1] >= 32e6'
    holds '(.heap_samples | map(.[1]) | max) <= .peak_heap_bytes'
  fi

  measure 0 operations --size 5k --system "$system" --workers 1
  holds '.metrics | [.fork, .allocate, ."local/write-pointer"] | all(. > 0)'
  holds '.metrics.steal == null'
  [[ "$system" != seq* ]] || continue
  measure 0 operations --size 5k --system "$system" --workers 2
  holds '.metrics | [.steal, ."distant/write-pointer"] | all(. > 0)'
  # Only a system that promotes has promoted objects to time.
  holds '(.metrics."distant/write-promoting" != null) == (.promotions > 0)'
done

# A failed run's record has the fields of a good one.
measure 0 tabulate --size 1
fields=$(jq -c keys "$record")
measure 1 tabulate --size 10M --max-heap 32M
equal "$(jq -c keys "$record")" "$fields"

# Primed memory and a warm-up are no part of the figures.
measure 0 tabulate --size 1M --workers 1
allocated=$(jq .allocated_bytes "$record")
measure 0 tabulate --size 1M --workers 1 --prime 256M --warmup 2
holds '.primed_bytes == 256 * 1024 * 1024 and .max_rss_bytes < .primed_bytes'
holds ".allocated_bytes < 1.5 * $allocated"

# One worker cannot use more processor time than has passed, and a warm-up's is not counted.
measure 0 fib --size 32 --workers 1 --warmup 3
holds '.cpu_s < 1.5 * .time_s + .preempted_s'

measure 0 fib --size 20 --workers $(($(nproc) + 1))
holds .oversubscribed

# Workers that share one processor must wait for it.
first_cpu=$(sed -n 's/^Cpus_allowed_list:.\([0-9]*\).*/\1/p' /proc/self/status)
taskset -c "$first_cpu" "$hhlab" exec operations --size 5k --workers 2 --prime 0 --json >"$record" 2>"$output"
if [ -e /proc/self/schedstat ]; then holds '.preempted_s > 0'; else holds '.preempted_s == null'; fi

for system in stw dlg hh-paper hh; do
  measure 0 msort --size 200k --grain 1000 --span --system "$system"
  holds '.mode == "span" and (.span | .span_without_gc_s <= .span_s and .span_s < .work_s)'
  holds '.span.rehearsals >= 1'
done

HH_MAX_HEAP=1M measure 0 tabulate --size 1M
says "HH_MAX_HEAP is ignored"
