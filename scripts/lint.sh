#!/usr/bin/env bash
# Lints the files named, or all. A C file is checked with the flags that the build gives it: by
# clang-tidy for the first system that it is built for, and for the warnings of gcc and clang on as few
# more as it takes to see each of its -D options once. `make WERROR=1` sees every combination.
set -euo pipefail
build=${BUILD:-build}/lint
unset MAKEFLAGS MFLAGS MAKELEVEL
# Starting an LLVM tool costs as much as checking a file, so one command takes several.
batch=12
analyzer="clang-tidy --quiet"
# clang-tidy parses a batch in one process, which clang does not. It needs one check of its own.
clang_warnings="clang-tidy --quiet --checks='-*,clang-diagnostic-*,readability-duplicate-include'"

# The commands of a full build that name a C file, one to a line.
compile_commands() {
  make --dry-run --always-make -j1 BUILD="$build" CC=cc test-programs |
    sed -e ':join' -e '/\\$/ { N; s/\\\n//; b join }' | grep -E '^cc .*\.c( |$)'
}

# Takes a command's words, and prints "FILE FLAG..." with the flags that change what the compiler sees.
files_with_flags() {
  local flags='' sources=() source
  while [ $# -gt 0 ]; do
    case $1 in
    -include | -isystem | -iquote) printf -v flags '%s %s %q' "$flags" "$1" "$2" && shift ;;
    -[DUI]?* | -std=* | -W[a-z][a-z]* | -march=*) printf -v flags '%s %q' "$flags" "$1" ;;
    @*/compile-flags) flags+=" $(tr '\n' ' ' <"${1#@}")" ;;
    *.c) sources+=("$1") ;;
    esac
    shift
  done
  for source in "${sources[@]}"; do echo "$source$flags"; done
}

# Keeps the lines of "FILE FLAG..." that bring a macro which is new for that file, and which the file
# mentions. What a macro does to a header is seen through one file of each folder.
distinct_variants() {
  awk '
    function mentions(file, macro,    line) {
      if (!(file in text)) { while ((getline line <file) > 0) text[file] = text[file] " " line; close(file) }
      return index(text[file], macro)
    }
    {
      folder = $1; sub(/\/[^\/]*$/, "", folder)
      keep = !files[$1]++
      for (i = 2; i <= NF; i++) {
        if ($i !~ /^-D/) continue
        macro = substr($i, 3); sub(/\\?=.*/, "", macro)
        if (!seen[mentions($1, macro) ? $1 : folder, macro]++) keep = 1
      }
    }
    keep'
}

# Prints the checks of one C file, each as a command's start and end with the file between tabs.
c_checks() {
  local variants flags tidy=$analyzer
  mapfile -t variants < <(awk -v file="$1" '$1 == file' "$build/variants" | cut -d ' ' -f 2-)
  # Files that only a script or a special target compiles.
  [ ${#variants[@]} -gt 0 ] ||
    variants=("-std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Ibenchmarks -Ilab -Iruntime/include -I$build/configuration $(
      tr '\n' ' ' <"$build/configuration/compile-flags")")
  for flags in "${variants[@]}"; do
    printf '%s\t%s\t%s\n' "$tidy" "$1" "-- $flags" "gcc -fsyntax-only -Werror" "$1" "$flags"
    tidy=$clang_warnings
  done
}

checks() {
  local file format=$'clang-format --dry-run --Werror\t'
  for file in "$@"; do
    [ -f "$file" ] || { echo "lint: there is no file $file" >&2 && return 2; }
    case $file in
    *.c) echo "$format$file" && c_checks "$file" ;;
    *.h | *.cc) echo "$format$file" ;;
    *.sh | .ci/run) printf 'shellcheck -x\t%s\n' "$file" ;;
    *) echo "lint: $file is neither C nor shell" >&2 && return 2 ;;
    esac
  done
}

# Joins the checks that differ only in their file into shell commands. The analyzer gets one file at a
# time: from the second on, it mistakes every va_list for uninitialised.
in_batches() {
  awk -F '\t' -v batch="$batch" -v analyzer="$analyzer" '
    function emit(key) { split(key, ends, SUBSEP); print ends[1] files[key], ends[2]; delete files[key] }
    { files[$1, $3] = files[$1, $3] " " $2 }
    ++count[$1, $3] % batch == 0 || $1 == analyzer { emit($1 SUBSEP $3) }
    END { for (key in count) if (key in files) emit(key) }'
}

files=("$@")
[ $# -gt 0 ] || mapfile -t files < <(find .ci benchmarks lab runtime scripts tests -type f \
  \( -name '*.[ch]' -o -name '*.cc' -o -name '*.sh' -o -path .ci/run \) | sort)

scripts/build-folder.sh claim "${BUILD:-build}" lint
# This takes no time, and looks at every file.
status=0
scripts/check-includes.sh || status=1
make --silent BUILD="$build" "$build/generated/build_facts.h"
compile_commands | while read -r command; do eval "files_with_flags ${command%%&&*}"; done |
  distinct_variants >"$build/variants"
checks "${files[@]}" >"$build/checks"

# A command that passes prints nothing; clang-tidy would count the warnings in system headers.
# shellcheck disable=SC2016 # the inner shell expands these
if in_batches <"$build/checks" | xargs -d '\n' -n 1 -P "$(nproc)" bash -c 'output=$(eval "$0" 2>&1) ||
  { printf "%s\n%s\n\n" "$0" "$(grep -v " generated\.$" <<<"$output")"; exit 1; }' &&
  [ $status = 0 ]; then
  echo "lint: $(wc -l <"$build/checks") checks of ${#files[@]} files found nothing"
else
  echo "lint: failed" >&2
  exit 1
fi
