#!/usr/bin/env bash
# Lints the files named, or all. Each C file is checked with the flags that the build gives it: by
# gcc and clang once for every system that it is built for, and by clang-tidy for the first.
set -euo pipefail
build=${BUILD:-build}/lint
unset MAKEFLAGS MFLAGS MAKELEVEL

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
    *.c) sources+=("$1") ;;
    esac
    shift
  done
  for source in "${sources[@]}"; do echo "$source$flags"; done
}

# Prints the checks of one C file, as shell commands.
c_checks() {
  local variants flags
  mapfile -t variants < <(awk -v file="$1" '$1 == file && !seen[$0]++' "$build/flags" | cut -d ' ' -f 2-)
  # Files that only a script or a special target compiles.
  [ ${#variants[@]} -gt 0 ] || variants=("-std=gnu11 -D_GNU_SOURCE -Ibenchmarks -Iruntime/include")
  echo "clang-tidy --quiet $1 -- ${variants[0]}"
  for flags in "${variants[@]}"; do
    printf '%s -fsyntax-only -Wall -Wextra -Werror %s %s\n' gcc "$flags" "$1" clang "$flags" "$1"
  done
}

checks() {
  local file
  for file in "$@"; do
    case $file in
    *.c) echo "clang-format --dry-run --Werror $file" && c_checks "$file" ;;
    *.h | *.cc) echo "clang-format --dry-run --Werror $file" ;;
    *.sh | .ci/run) echo "shellcheck -x $file" ;;
    *) echo "lint: $file is neither C nor shell" >&2 && return 2 ;;
    esac
  done
}

files=("$@")
[ $# -gt 0 ] || mapfile -t files < <(find .ci benchmarks runtime scripts tests -type f \
  \( -name '*.[ch]' -o -name '*.cc' -o -name '*.sh' -o -path .ci/run \) | sort)

mkdir -p "$build"
make --silent BUILD="$build" "$build/generated/build_facts.h"
compile_commands | while read -r command; do eval "files_with_flags ${command%%&&*}"; done >"$build/flags"
checks "${files[@]}" >"$build/checks"

# A check that passes prints nothing; clang-tidy would count the warnings in system headers.
# shellcheck disable=SC2016 # the inner shell expands these
if xargs -d '\n' -n 1 -P "$(nproc)" bash -c \
  'output=$(eval "$0" 2>&1) || { printf "%s\n%s\n\n" "$0" "$output"; exit 1; }' <"$build/checks"; then
  echo "lint: $(wc -l <"$build/checks") checks of ${#files[@]} files found nothing"
else
  echo "lint: failed" >&2
  exit 1
fi
