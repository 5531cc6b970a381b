#!/usr/bin/env bash
# Every benchmark frees all that it allocates on the malloc systems, which share their release calls.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
built jemalloc-check || exit 0

directly 0 jemalloc-check --list
benchmarks=$(jq -r '.benchmarks[].name | select(. != "collect-tree")' "$record")
check "too few benchmarks are listed" [ "$(wc -l <<<"$benchmarks")" -ge 31 ]
for benchmark in $benchmarks; do
  directly 0 jemalloc-check "$benchmark" --scale-work 0.0002 --workers 1
  directly 0 jemalloc-check "$benchmark" --scale-work 0.0002 --workers 3 --grain 16 --warmup 1
done

export HHLAB_HARNESS_DIR=$build/tests/harness/faulty
measure 0 faulty --system jemalloc --check --size 0
measure 1 faulty --system jemalloc --check --size 4
holds '.status == "wrong" and .reason == "24 bytes were never released"'
measure 1 faulty --system jemalloc --check --size 5
says "released twice"
measure 1 faulty --system jemalloc --check --size 6
says "an object of 3 words was released as one of 4"
