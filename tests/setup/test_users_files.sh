#!/usr/bin/env bash
# make clean, the test runner, lint, install and uninstall leave alone what is not ours.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
unset OUTER_BUILD
listing() { (cd "$1" && find . | sort && find . -type f -exec cksum {} + | sort); }
# A sanitizer and PAPI=0 leave no library to try, which keeps this quick.
in_folder() { make BUILD="$1" PAPI=0 CFLAGS=-fsanitize=undefined "${@:2}"; }

work=$scratch/work
mkdir -p "$work"/{obj/lab,bin,share,lint,test-logs,empty}
for file in thesis.tex obj/lab/mine.o obj/program.d lint/notes test-logs/a.log; do echo "not a makefile" >"$work/$file"; done
before=$(listing "$work")

exits 0 in_folder "$work" clean
says "has built nothing in $work"
equal "$(listing "$work")" "$before"

exits 0 in_folder "$work" "$work"/{obj/lab/support/number.o,share/hiheap/configs/smoke.ini}
OUTER_BUILD=$work exits 0 in_folder "$work/asan" "$work/asan/generated/build_facts.h"
check "nothing was built" [ -f "$work/obj/lab/support/number.d" ]
BUILD=$work exits 2 scripts/run-tests.sh true
says "$work/test-logs is not ours"
BUILD=$work exits 2 scripts/lint.sh scripts/lint.sh
says "$work/lint is not ours"
exits 0 in_folder "$work" clean
equal "$(listing "$work")" "$before"

# A folder that we made goes, unless something has been put there since.
for added in "" generated/notes; do
  exits 0 in_folder "$scratch/new" "$scratch/new/generated/build_facts.h"
  BUILD=$scratch/new exits 0 scripts/run-tests.sh true
  [ -z "$added" ] || touch "$scratch/new/$added"
  exits 0 in_folder "$scratch/new" clean
  equal "$(cd "$scratch" && find . -path './new*' | tail -n 1)" "${added:+./new/$added}"
done
exits 2 make BUILD= clean
exits 2 make BUILD="$work $scratch/new" clean
says "BUILD must name one folder"

# put FOLDER TEXT PATH...
put() {
  local path
  for path in "${@:3}"; do mkdir -p "$(dirname "$1/$path")" && echo "$2" >"$1/$path"; done
}
stage=$scratch/stage prefix="$scratch/a prefix"
config=share/hiheap/configs/smoke.ini
put "$stage" first bin/hhlab libexec/hiheap/harness-boehm $config
ln -s hhlab "$stage/bin/link"

put "$prefix" mine bin/hhlab
exits 2 scripts/installed-files.sh install "$stage" "$prefix"
says "$prefix/bin/hhlab is not as we installed it"
exits 0 scripts/installed-files.sh uninstall "$prefix"
equal "$(find "$prefix" ! -type d -exec cat {} +)" mine
rm "$prefix/bin/hhlab"

# A later installation replaces and removes our own files, but keeps an edited config.
exits 0 scripts/installed-files.sh install "$stage" "$prefix"
put "$prefix" mine $config libexec/hiheap/harness-mine
rm -r "$stage/libexec"
put "$stage" second bin/hhlab $config
exits 0 scripts/installed-files.sh install "$stage" "$prefix"
says "keeping $prefix/$config"
equal "$(cat "$prefix"/{bin/link,$config,libexec/hiheap/*} | xargs)" "second mine mine"
exits 0 scripts/installed-files.sh uninstall "$prefix"
equal "$(find "$prefix" ! -type d -printf '%P\n' | sort | xargs)" "libexec/hiheap/harness-mine $config"

# Release 0.1.0 kept no list.
put "$scratch/old" "Description: Nested fork/join" lib/pkgconfig/hiheap.pc bin/hhlab include/hiheap/local.h include/hiheap/notes
exits 0 scripts/installed-files.sh uninstall "$scratch/old"
equal "$(find "$scratch/old" ! -type d -printf %P)" include/hiheap/notes
