#!/usr/bin/env bash
# Follows docs/new-benchmark.md word for word, in a copy of the checkout and of its build.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
page=$PWD/docs/new-benchmark.md

block() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$page"; }

mkdir -p "$scratch/checkout/build"
cp -a Makefile make scripts runtime benchmarks lab plots configs "$scratch/checkout"
cp -a "$build"/{.made-by-hiheap,bench,compiler-and-flags,configuration,flavours,lib,obj} "$scratch/checkout/build"
cd "$scratch/checkout"
export BUILD=build INSTALL_PACKAGES=no

block c >benchmarks/key-tree.c
while read -r command; do
  [[ $command != *jemalloc* ]] || built jemalloc || continue
  exits 0 bash -c "$command"
done < <(block sh)
equal "$(find build/bench -name fib.o -newer benchmarks/key-tree.c)" ""

systems=$(find build/libexec/hiheap -name 'harness-*' ! -name '*-check' ! -name '*-sim' ! -name '*.*' | wc -l)
holds "all(.status == \"ok\") and (map(.system) | unique | length) == $systems" \
  results/key-tree/runs.jsonl -s
holds 'map(.checksum) | unique | length == 1' results/key-tree/runs.jsonl -s
says "| key-tree |" results/key-tree/extra.md

# The page's checks find the mistakes that it says they do.
sed -i -e /HH_ROOTS/d -e /hh_release_record/d benchmarks/key-tree.c
exits 0 make build/libexec/hiheap/harness-hh-check
exits 1 build/bin/hhlab exec key-tree --size 500 --grain 10 --check
if built jemalloc; then
  exits 0 make build/libexec/hiheap/harness-jemalloc-check
  exits 1 build/bin/hhlab exec key-tree --size 500 --grain 10 --check --system jemalloc
  says "never released"
fi
