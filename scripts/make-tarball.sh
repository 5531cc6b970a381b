#!/usr/bin/env bash
# Packs the current commit as FOLDER/NAME.tar.gz. `make dist` runs this.
set -euo pipefail

refuse() {
  echo "dist: $*" >&2
  exit 2
}

# pack COMMIT: to the standard output. One commit always gives the same bytes.
pack() {
  rm -rf "${staging:?}/$name"
  git archive --prefix="$name/" "$1" | tar -x -C "$staging"
  # For the commit that machine.json records.
  git rev-parse --short=12 "$1" >"$staging/$name/.commit"
  tar -c -C "$staging" --sort=name --owner=0 --group=0 --numeric-owner --mode=go=rX \
    --mtime="@$(git log -1 --format=%ct "$1")" "$name" | gzip -9n
}

# Whether the tarball that is there could be made again from the commit that it names.
is_replaceable() {
  local commit
  commit=$(tar -xzOf "$tarball" "$name/.commit" 2>/dev/null) && [[ $commit =~ ^[0-9a-f]+$ ]] &&
    git cat-file -e "$commit^{commit}" 2>/dev/null && pack "$commit" | cmp -s - "$tarball"
}

[ $# = 2 ] || refuse "usage: $0 NAME FOLDER"
[ -e .git ] || refuse "a tarball is made from a git checkout, and this folder is none"
command -v git >/dev/null || refuse "git is not installed"
[ -d "$2" ] || refuse "there is no folder $2"
name=$1 tarball=$2/$1.tar.gz
git diff --quiet HEAD || echo "dist: uncommitted changes are left out" >&2

staging=$(mktemp -d "$2/.$name.XXXXXX")
trap 'rm -rf "$staging"' EXIT
[ ! -e "$tarball" ] || is_replaceable || refuse "$tarball is not as make dist wrote it; move it away"
pack HEAD >"$staging/tarball"
mv "$staging/tarball" "$tarball"
echo "$tarball"
