#!/usr/bin/env bash
# What the benchmarks accept besides their usual sizes, and what they refuse.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

was_refused() { [ "$status" = 2 ] && grep -qF -- "$1" "$scratch/errors"; }

# refused MESSAGE SYSTEM BENCHMARK OPTION...
refused() {
  measure "${@:2}"
  check "status 2 and '$1'" was_refused "$1"
}

refused "at most 93" hh fib --size 94
refused "power of two" hh strassen --size 100
refused "at most 40" hh binary-trees --size 41
for benchmark in dmm smvm strassen raytracer churn nearest collect-tree; do
  refused "must be" hh "$benchmark" --size 0
done
for benchmark in tabulate map reduce filter msort-pure dmm smvm strassen raytracer msort dedup \
  tourney hash-set churn quicksort collect-tree nqueens tree-set msort-strings nearest polynomial \
  union-find resident boxed-map handoff; do
  refused "must be" hh "$benchmark" --size $((1 << 62))
done

use_systems jemalloc
for system in "${systems[@]}"; do
  refused "no collector" "$system" collect-tree
done

refused "cannot write" hh raytracer --size 20 --picture "$scratch/absent/scene.ppm"
measure hh raytracer --size 20 --picture "$scratch/scene.ppm"
check "a right answer" is_right
check "a PPM header" [ "$(head -n 3 "$scratch/scene.ppm" | xargs)" = "P6 20 20 255" ]
check "three bytes a pixel" [ "$(tail -n +4 "$scratch/scene.ppm" | wc -c)" = 1200 ]

# These have an answer for no input at all.
use_systems hh jemalloc-check
worker_counts=(2)
for benchmark in nqueens tree-set msort-strings polynomial union-find resident boxed-map handoff; do
  as_on_seq "$benchmark" 0 1
done

# The grain never changes an answer.
use_systems hh
worker_counts=(1 5)
for grain in 1 3 17 1023 $(((1 << 63) - 1)); do
  for benchmark in tabulate map reduce filter msort-pure msort dedup tourney hash-set; do
    as_on_seq "$benchmark" 5000 "$grain" --seed 2
  done
  for benchmark in reachability usp-tree smvm; do
    as_on_seq "$benchmark" 500 "$grain"
  done
  for benchmark in tree-set msort-strings nearest union-find boxed-map handoff; do
    as_on_seq "$benchmark" 2000 "$grain" --seed 3
  done
  as_on_seq nqueens 7 "$grain"
  as_on_seq polynomial 4 "$grain"
  as_on_seq fib 20 "$grain"
  as_on_seq dmm 33 "$grain"
  as_on_seq strassen 32 "$grain"
  as_on_seq raytracer 30 "$grain"
  as_on_seq binary-trees 8 "$grain"
  as_on_seq churn 2 "$grain"
done
