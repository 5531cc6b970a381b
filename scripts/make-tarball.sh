#!/usr/bin/env bash
# Packs the current commit as FOLDER/NAME.tar.gz. `make dist` runs this.
set -euo pipefail

refuse() {
  echo "dist: $*" >&2
  exit 2
}

[ $# = 2 ] || refuse "usage: $0 NAME FOLDER"
[ -e .git ] || refuse "a tarball is made from a git checkout, and this folder is none"
name=$1 tarball=$2/$1.tar.gz
git diff --quiet HEAD || echo "dist: uncommitted changes are left out" >&2

staging=$(mktemp -d)
trap 'rm -rf "$staging"' EXIT
git archive --prefix="$name/" HEAD | tar -x -C "$staging"
# For the commit that machine.json records.
git rev-parse --short=12 HEAD >"$staging/$name/.commit"

# One commit always gives the same bytes.
tar -c -C "$staging" --sort=name --owner=0 --group=0 --numeric-owner --mode=go=rX \
  --mtime="@$(git log -1 --format=%ct)" "$name" | gzip -9n >"$tarball"
echo "$tarball"
