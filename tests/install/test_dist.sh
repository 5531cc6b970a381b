#!/usr/bin/env bash
# The tarball holds the committed files and the commit's name, and is the same every time.
# shellcheck source=tests/install/common.sh
. tests/install/common.sh

if [ ! -e .git ] || ! command -v git >/dev/null; then
  skip "make dist (this is no git checkout, or git is not installed)"
  exit
fi

tarball=$scratch/hiheap-$version.tar.gz
exits 0 make dist DIST_DIR="$scratch"
mv "$tarball" "$scratch/first"
umask 077
exits 0 make dist DIST_DIR="$scratch"
check "two tarballs of one commit differ" cmp "$tarball" "$scratch/first"

# Our own tarball is replaced, and no other file of its name.
exits 0 make dist DIST_DIR="$scratch"
echo "a patch" >>"$tarball"
exits 2 make dist DIST_DIR="$scratch"
says "not as make dist wrote it"
equal "$(tail -c 8 "$tarball")" "a patch"
mv "$scratch/first" "$tarball"

tar -xf "$tarball" -C "$scratch"
cd "$scratch/hiheap-$version"
equal "$(find . ! -type d ! -name .commit -printf '%P\n' | sort)" \
  "$(git -C "$project" ls-tree -r --name-only HEAD | sort)"
exits 0 make BUILD=build build/generated/build_facts.h
says "\"$(git -C "$project" rev-parse --short=12 HEAD)\"" build/generated/build_facts.h
exits 2 make dist
says "git checkout"
