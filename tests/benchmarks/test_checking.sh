#!/usr/bin/env bash
# Small runs in the checking builds, where a missed root or a missed release fails at once.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

is_tiny_row() { [[ $2 -le 1 && $1 != churn || "$1 $2" =~ ^(binary-trees 4|strassen 64)$ ]]; }

use_checking_systems
expected_rows is_tiny_row

# In these builds an object of 48 fields is large, so the grains give chunks of both kinds.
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

# These two have too many objects at their smallest to collect at each.
use_systems jemalloc-check
as_on_seq churn 3 1000 --warmup 1
