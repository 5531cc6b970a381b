#!/usr/bin/env bash
# The searches, on every system.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh
wiki_vote=../shared/graphs/wiki-Vote.txt

# searches REACHABILITY USP OPTION...: all four benchmarks, given the checksums of two.
searches() {
  local options=("${@:3}" --cache-dir "$scratch/cache")
  everywhere "$(printf %016x "$1")" reachability "${options[@]}"
  everywhere "$(printf %016x "$2")" usp "${options[@]}"
  everywhere "$(printf %016x "$2")" usp-tree "${options[@]}"
  everywhere "$(printf %016x $((36 * $2)))" multi-usp-tree "${options[@]}"
}

use_all_systems

# The distances of vertices 1 to 7 are 0, 1, 1, 2, 2, 3, 4.
searches $((2 + 3 + 4 + 5 + 6 + 7 + 8)) $((2 + (3 + 4) * 2 + (5 + 6) * 3 + 7 * 4 + 8 * 5)) \
  --graph inputs/kite.txt --grain 1

# A hub whose edges many tasks share; its neighbours have no edges, and vertex 0 is out of reach.
spokes=10000
{ echo "0 1" && seq 2 $((spokes + 1)) | sed 's/^/1 /'; } >"$scratch/star.txt"
spoke_sum=$((spokes * (spokes + 5) / 2))
searches $((2 + spoke_sum)) $((2 + 2 * spoke_sum)) --graph "$scratch/star.txt" --source 1 --grain 100

for benchmark in reachability usp usp-tree; do
  as_on_seq "$benchmark" 20000 10000 --cache-dir "$scratch/cache"
done

# The file and its answers, which come from an independent implementation, are public data.
if [ -e "$wiki_vote" ]; then
  searches 0x8537e5 0x22f1440 --graph "$wiki_vote"
else
  skip "wiki-Vote ($wiki_vote is absent)"
fi
