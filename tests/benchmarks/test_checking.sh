#!/usr/bin/env bash
# Small runs in the checking builds, where a missed root or a missed release fails at once.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

is_tiny_row() { [[ $2 -le 1 && $1 != churn || "$1 $2" =~ ^(binary-trees 4|strassen 64)$ ]]; }

use_checking_systems
worker_counts=(1 5)
expected_rows is_tiny_row

# In these builds an object of 48 fields is large, so the grains give arrays of both kinds.
for benchmark in tabulate map reduce filter msort-pure msort dedup tourney hash-set; do
  as_on_seq "$benchmark" 61 1
  as_on_seq "$benchmark" 381 47 --seed 7
  as_on_seq "$benchmark" 500 100 --warmup 1
done
as_on_seq fib 12 1
as_on_seq dmm 13 2
as_on_seq dmm 50 1
as_on_seq smvm 60 1
as_on_seq smvm 250 9 --warmup 1
as_on_seq strassen 8 2
as_on_seq strassen 32 8 --warmup 1
as_on_seq raytracer 12 7
as_on_seq quicksort 100 1
as_on_seq binary-trees 5 8
for benchmark in reachability usp usp-tree; do
  as_on_seq "$benchmark" 200 64 --warmup 1
done
as_on_seq multi-usp-tree 12 16
as_on_seq nqueens 6 2
as_on_seq tree-set 60 4 --warmup 1
as_on_seq msort-strings 100 5
as_on_seq nearest 100 10
as_on_seq polynomial 2 2 --warmup 1
as_on_seq union-find 200 7
as_on_seq resident 10 1
as_on_seq boxed-map 60 7
as_on_seq handoff 300 9

# These have too many objects to collect at each allocation.
use_systems jemalloc-check
as_on_seq churn 3 1000 --warmup 1
as_on_seq handoff 70000 1000
as_on_seq dmm 401 1
