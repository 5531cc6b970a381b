#!/usr/bin/env bash
# Builds and installs the current commit from its tarball and from a clone, deletes the sources, then
# runs the smoke experiment and the README's program. `make test-release` runs this.
# shellcheck source=tests/install/common.sh
. tests/install/common.sh
unset BUILD
# This is about what gets packed and installed, and lightly optimised code builds sooner.
export CFLAGS=${CFLAGS:--O1} BENCH_CFLAGS=-ffp-contract=off CHECK_CFLAGS=-ffp-contract=off
commit=$(git rev-parse --short=12 HEAD)

exits 0 make dist DIST_DIR="$scratch"
tar -xf "$scratch/hiheap-$version.tar.gz" -C "$scratch"
exits 0 git clone "file://$project" "$scratch/clone"

for source in "$scratch/hiheap-$version" "$scratch/clone"; do
  echo "installing from ${source##*/}"
  exits 0 make -C "$source" install PREFIX="$source-prefix"
  rm -rf "$source"
  mkdir "$source-work"
  cd "$source-work"
  use_prefix "$source-prefix"
  check_smoke_experiment
  equal "$(jq -r .commit results/smoke-*/machine.json)" "$commit"
  check_readme_program
done
