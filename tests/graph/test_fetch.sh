#!/bin/sh
# scripts/fetch-orkut.sh, with small local files in com-orkut's place. Uses no network.
set -eu
# shellcheck source=tests/graph/common.sh
. tests/graph/common.sh

folder="$scratch/down loads"
target=$folder/orkut.txt.gz

fetch() {
  file=$1
  shift
  ORKUT_URL="file://$scratch/$file" scripts/fetch-orkut.sh "$graph_info" "$target" "$@"
}

gzip -c inputs/kite.txt >"$scratch/whole.gz"
head -c 60 "$scratch/whole.gz" >"$scratch/cut.gz"

refused "cannot download" fetch absent.gz 7 9
refused "cut short" fetch cut.gz 7 9
refused "found vertices 7 edges 9" fetch whole.gz 8 9
refused "found vertices 7 edges 9" fetch whole.gz 7 10
refused "expected vertices 3072441 edges 117185083" fetch whole.gz
[ -z "$(ls -A "$folder")" ] || fail "a failed download left a file"

fetch whole.gz 7 9 2>/dev/null || fail "a good download was refused"
fetch absent.gz 7 9 2>/dev/null || fail "a file that is there was fetched again"
refused "move it away" fetch whole.gz 8 9
cmp "$scratch/whole.gz" "$target" || fail "the file was changed"
echo "fetch-orkut: ok"
