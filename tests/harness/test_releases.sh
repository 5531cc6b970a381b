#!/usr/bin/env bash
# Every benchmark frees all that it allocates on the malloc systems, which share their release calls.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
built jemalloc-check || exit 0

# The smoke config has a size for each benchmark.
ln -s "$harnesses/harness-jemalloc" "$scratch"
sizes=$(HHLAB_HARNESS_DIR=$scratch "$hhlab" run smoke --dry-run --cache-dir "$scratch/cache" 2>/dev/null |
  sed -n 's/^[0-9]*\t\([^\t]*\)\tjemalloc\t.*--size \([0-9]*\).*/\1 \2/p' | sort -u)
check "the smoke config has too few benchmarks" [ "$(wc -l <<<"$sizes")" -ge 20 ]
while read -r benchmark size; do
  measure 0 "$benchmark" --system jemalloc --check --size "$size" --workers 1
  measure 0 "$benchmark" --system jemalloc --check --size "$size" --workers 3 --grain 16 --warmup 1
done <<<"$sizes"

export HHLAB_HARNESS_DIR=$build/tests/harness/faulty
measure 0 faulty --system jemalloc --check --size 0
measure 1 faulty --system jemalloc --check --size 4
holds '.status == "wrong" and .reason == "24 bytes were never released"'
measure 1 faulty --system jemalloc --check --size 5
says "released twice"
measure 1 faulty --system jemalloc --check --size 6
says "an object of 3 words was released as one of 4"
