#!/usr/bin/env bash
# The shipped configs against the real harnesses.
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh

exits 0 run smoke --out run --cache-dir cache
holds run/runs.jsonl 'all(.status == "ok" or (.heap_factor and .status == "out-of-memory"))'
holds run/runs.jsonl 'map(select(.group == "pure" or .group == "imperative").case) | unique | length == 17'
holds run/runs.jsonl 'map(select(.group == "allocation").case) | unique | length == 12'
holds run/runs.jsonl 'map(.mode) | unique == ["live", "minheap", "simulated", "time"]'
holds run/runs.jsonl 'map(select(.checksum)) | group_by(.case) | all(map(.checksum) | unique | length == 1)'

# On one worker, a run completes 5% above the minimum heap, and not 5% below.
small_run=(tree-set --size 20k --workers 1)
for system in hh stw; do
  exits 0 minheap "${small_run[@]}" --system $system --json
  minimum=$(jq .min_heap_bytes out)
  exits 0 exec "${small_run[@]}" --system $system --prime 0 --max-heap $((minimum * 105 / 100))
  exits 1 exec "${small_run[@]}" --system $system --prime 0 --max-heap $((minimum * 95 / 100))
  says out-of-memory out
done

# Validation starts a process for each cell, so the larger configs get two systems only.
export HHLAB_HARNESS_DIR=$scratch/harnesses HWLOC_SYNTHETIC='core:2 pu:1'
mkdir harnesses
ln -s "${hhlab%/bin/hhlab}"/libexec/hiheap/harness-{seq,hh} harnesses
for file in "$project"/configs/*.ini; do
  exits 0 run "$(basename "$file" .ini)" --dry-run --cache-dir cache
  lacks 'has no effect'
done

# The configs of version 0.1.0 still plan, and `extra` has the three benchmarks that it had.
rm harnesses/harness-seq
for file in "$project"/tests/lab/configs-0.1.0/*.ini; do
  exits 0 run "$file" --dry-run --cache-dir cache
  lacks warning
done
equal "$(cut -f 2 out | sort -u | grep -cE '^(binary-trees|hash-set|churn)$') $(cut -f 2 out | sort -u | wc -l)" "3 21"
