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

# Nor is a link replaced, even if it leads nowhere.
rm "$target"
ln -s nowhere "$target"
refused "move it away" fetch whole.gz 7 9
equal "$(readlink "$target")" nowhere

# Nor a file that appears while the download is being checked.
rm "$target"
cat >"$scratch/slow-check" <<EOT
#!/bin/sh
echo mine >"$target"
exec "$graph_info" "\$@"
EOT
chmod +x "$scratch/slow-check"
graph_info=$scratch/slow-check refused "appeared during the download" fetch whole.gz 7 9
equal "$(cat "$target")" mine
equal "$(ls -A "$folder")" orkut.txt.gz
