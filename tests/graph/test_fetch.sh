#!/usr/bin/env bash
# scripts/fetch-orkut.sh, with small local files in com-orkut's place. Uses no network.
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
equal "$(ls -A "$folder")" ""

exits 0 fetch whole.gz 7 9
# A file that is there is not fetched again.
exits 0 fetch absent.gz 7 9
refused "move it away" fetch whole.gz 8 9
check "the file was changed" cmp "$scratch/whole.gz" "$target"
