#!/usr/bin/env bash
# Graph files all the way through `hhlab exec`. The public files and their answers, which come from an
# independent implementation, are not part of the project.
# shellcheck source=tests/graph/common.sh
. tests/graph/common.sh
public=../shared/graphs

search() { "${BUILD:-build}/bin/hhlab" exec "$@" --cache-dir "$scratch/cache" --json; }
answer() { search "$@" 2>"$output" | jq -r '"\(.status) \(.source) \(.reached) \(.checksum)"'; }

head -n 8 inputs/kite.mtx >"$scratch/cut.mtx"
refused "cut.mtx:8: truncated" search usp --graph "$scratch/cut.mtx"
refused "kite.txt" search usp --graph inputs/kite.txt --source 99
says 99
refused "absent.txt" search usp --graph "$scratch/absent.txt"

# The reading and its warning reach the user, on the first run and from the cache.
cases=tests/graph/cases
for _ in parsed cached; do
  exits 0 search usp --graph $cases/pandas-01.csv
  says "read as edges, columns 1 and 2"
  says "may be a header"
done
equal "$(answer usp --graph $cases/pandas-01.csv --graph-format edges-with-header)" \
  "ok 1 5 0000000000000034"
equal "$(answer usp --graph $cases/comment-header.txt --graph-columns dst,src)" \
  "ok 1 2 0000000000000010"
refused "this is a dense matrix" search usp --graph $cases/pandas-adjacency.csv

if [ ! -e "$public/expected.tsv" ]; then
  skip "public graphs ($public is absent)"
  exit
fi
while read -r file flag source reached reachability usp; do
  options=(--graph "$public/$file" --workers 2)
  [ "$flag" = - ] || options+=("$flag")
  equal "$file $(answer reachability "${options[@]}")" "$file ok $source $reached $reachability"
  equal "$file $(answer usp "${options[@]}")" "$file ok $source $reached $usp"
  equal "$file $(answer usp-tree "${options[@]}")" "$file ok $source $reached $usp"
done < <(tail -n +2 "$public/expected.tsv")
