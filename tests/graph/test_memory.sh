#!/usr/bin/env bash
# Peak memory while loading, and a clean failure where there is too little.
# shellcheck source=tests/graph/common.sh
. tests/graph/common.sh

if grep -qE '__[at]san_init' "$graph_info"; then
  skip "graph memory (a sanitizer's memory would be counted)"
  exit 0
fi

# figure NAME ARGUMENT...
figure() {
  name=$1
  shift
  "$graph_info" --time "$@" 2>"$output" | sed -n "s/^$name //p"
}

# at_most LIMIT NAME ARGUMENT...
at_most() {
  limit=$1
  shift
  value=$(figure "$@")
  check "$* is '$value', above $limit" \
    awk -v value="$value" -v limit="$limit" 'BEGIN { exit !(value != "" && value + 0 <= limit) }'
}

"$graph_info" --size 200000 --edges >"$scratch/once" 2>"$output"
tail -n +3 "$scratch/once" | tac | cat "$scratch/once" - >"$scratch/twice"
sed 's/^[0-9]/9000000000&/; s/\t/\t9000000000/' "$scratch/once" >"$scratch/wide"
for file in once twice wide; do
  at_most 2.5 peak_ratio "$scratch/$file" --directed
done
at_most 2.5 peak_ratio "$scratch/twice" --undirected

# A cached graph is checked without becoming resident.
figure cached --size 400000 --cache-dir "$scratch/cache" >/dev/null
at_most 0.2 peak_ratio --size 400000 --cache-dir "$scratch/cache"

# Ids near 4e8 cost no more than small ones.
for i in 1 2 3 4 5 6; do echo "40000000$i 39999999$i"; done >"$scratch/far"
at_most $(($(figure peak_rss_bytes inputs/kite.txt) + 500000)) peak_rss_bytes "$scratch/far"

tail -n +3 "$scratch/once" >"$scratch/undeclared"
refused "cannot fit: out of memory" prlimit --as=40000000 "$graph_info" "$scratch/undeclared"
refused "once:2: the declared size" prlimit --as=40000000 "$graph_info" "$scratch/once"
refused "cannot fit in" prlimit --as=40000000 "$graph_info" --size 1000000
