#!/usr/bin/env bash
# check.sh MODEL...: searches each spin model exhaustively. As written, and with each of its WITH_*
# macros defined, it must hold; with each of its BROKEN_* macros it must fail.
set -euo pipefail

# Prints "holds", "fails", or why the search says nothing. Works in the current folder.
search() {
  local model=$1 variant=$2 level=-O1
  # A fault is found sooner than the verifier is optimised.
  [[ $variant != BROKEN_* ]] || level=-O0
  if ! { spin "-D$variant" -a "$model" && ${CC:-cc} -w "$level" -DSAFETY -DNOFAIR pan.c -o pan; } &>log; then
    echo "does not build"
    return
  fi
  ./pan -n -m200000 -w22 >log || true
  if grep -qE '^pan:1: (assertion violated|invalid end state)' log && ! grep -q 'array index' log; then
    echo fails
  elif grep -q 'errors: 0$' log && ! grep -qE 'too small|not completed|out of memory' log; then
    echo holds
  else
    echo "was not searched to the end"
  fi
}

check_variant() {
  local model variant=$2 expected=holds verdict detail
  model=$(realpath "$1")
  [[ $variant != BROKEN_* ]] || expected=fails
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch"
  verdict=$(search "$model" "$variant")
  if [ "$verdict" = "$expected" ]; then
    detail=$(sed -nE 's/^pan:1: (assertion violated|invalid end state).*/\1/p; s/^ *([0-9.e+]+) states, stored.*/\1 states/p' log)
    printf 'ok    %-16s %-34s %s: %s\n' "${model##*/}" "$variant" "$verdict" "${detail%%$'\n'*}"
  else
    echo "FAIL  ${model##*/} $variant $verdict" && sed 's/^/  | /' log | head -n 20
  fi
}

# A model lists the functions that it mirrors after "Mirrors:". Each must still exist.
check_names() {
  local name names
  names=$(tr -d '\n' <"$1" | sed -E 's/.*Mirrors:([^.]*)\..*/\1/' | grep -oE '[a-z_]+')
  for name in $names; do
    grep -rqE "[ *]$name\(" runtime || { echo "FAIL  $1 mirrors $name, which is gone" && return; }
  done
  printf 'ok    %-16s mirrors %d functions\n' "${1##*/}" "$(wc -w <<<"$names")"
}

if [ "$1" = --one ]; then
  check_variant "$2" "$3"
  exit
fi

{
  for model in "$@"; do check_names "$model"; done
  for model in "$@"; do
    { echo AS_WRITTEN && grep -oE '\b(WITH|BROKEN)_[A-Z_]+' "$model" | sort -u; } | sed "s|^|$model |"
  done | xargs -n 2 -P "$(nproc)" "$0" --one
} | awk '
  { print; fflush() }
  /^ok/ { passed++ }
  /^FAIL/ { failed++ }
  END { print passed + 0 " passed, " failed + 0 " failed"; exit failed > 0 }'
