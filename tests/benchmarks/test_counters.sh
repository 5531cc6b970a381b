#!/usr/bin/env bash
# Each benchmark stresses what the paper's Figure 9 says that it does.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

# counted NAME LEAST [MOST]: the run was right, and its counter is in that range.
counted() {
  is_right && field "$1" && [[ $value =~ ^[0-9]+$ ]] && ((value >= $2 && value <= ${3:-value}))
}

vertices=20000
for workers in 1 2 16; do
  while read -r -u 3 benchmark size; do
    measure hh-paper "$benchmark" --size "$size" --workers "$workers"
    check "no promotions" counted promotions 0 0
  done 3<<EOF
fib 30
tabulate 1000000
map 1000000
reduce 1000000
filter 1000000
msort-pure 300000
dmm 100
smvm 1000
strassen 256
raytracer 100
msort 300000
dedup 300000
tourney 300000
reachability $vertices
usp $vertices
EOF

  # A round that is too small to fork runs in the heap of the array, and promotes nothing.
  measure hh-paper usp-tree --size "$vertices" --workers "$workers"
  check "about a promotion a vertex" counted promotions $((vertices * 9 / 10)) "$vertices"
  measure hh-paper multi-usp-tree --size $((vertices / 4)) --grain 256 --workers "$workers"
  check "about a promotion a vertex and copy" \
    counted promotions $((9 * vertices * 9 / 10)) $((9 * vertices))
done

for system in seq stw dlg hh {seq,stw,hh}-paper; do
  measure "$system" msort-pure --size 2000000
  check "collections" counted collections 1
  # Below the grain, quicksort allocates each key twice at each of its levels, of which there are over 12.
  check "much garbage" counted allocated_bytes $((2000000 * 8 * 2 * 12))
done
