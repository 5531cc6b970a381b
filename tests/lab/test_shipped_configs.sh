#!/usr/bin/env bash
# The shipped configs against the real harnesses.
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh

exits 0 run smoke --out run --cache-dir cache
holds run/runs.jsonl 'all(.status == "ok")'
holds run/runs.jsonl 'map(select(.group == "pure" or .group == "imperative").case) | unique | length == 17'
holds run/runs.jsonl 'map(select(.status == "ok")) | group_by(.case) | all(map(.checksum) | unique | length == 1)'

# Validation starts a process for each cell, so the larger configs get two systems only.
export HHLAB_HARNESS_DIR=$scratch/harnesses
mkdir harnesses
ln -s "${hhlab%/bin/hhlab}"/libexec/hiheap/harness-{seq,hh} harnesses
for file in "$project"/configs/*.ini; do
  HWLOC_SYNTHETIC='core:2 pu:1' exits 0 run "$(basename "$file" .ini)" --dry-run --cache-dir cache
  ! grep -q 'has no effect' err || fail "$file has an unused section"
done
