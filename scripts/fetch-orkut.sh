#!/bin/sh
# Downloads SNAP's com-orkut and checks its vertex and edge counts. `make inputs` runs this.
# ORKUT_URL names a mirror, or a copy (file:///...). The file gets its name only once it is right,
# and never replaces one that is already there.
set -eu

url=${ORKUT_URL:-https://snap.stanford.edu/data/bigdata/communities/com-orkut.ungraph.txt.gz}

say() { printf 'fetch-orkut: %s\n' "$*" >&2; }
fail() {
  say "$*"
  exit 2
}

[ $# -eq 2 ] || [ $# -eq 4 ] || fail "usage: $0 GRAPH_INFO DESTINATION [VERTICES EDGES]"
graph_info=$1
destination=$2
expected="vertices ${3:-3072441} edges ${4:-117185083} direction undirected"
[ -x "$graph_info" ] || fail "$graph_info is not built; run 'make inputs'"

check() {
  say "checking $1"
  summary=$("$graph_info" -- "$1") || return 1
  found=$(printf '%s\n' "$summary" | grep -E '^(vertices|edges|direction) ' | paste -s -d ' ' -)
  [ "$found" = "$expected" ] && return
  say "expected $expected, but found $found"
  return 1
}

if [ -e "$destination" ] || [ -L "$destination" ]; then
  check "$destination" || fail "$destination is not com-orkut; move it away and try again"
else
  command -v curl >/dev/null || fail "curl is missing (Debian package: curl)"
  mkdir -p -- "$(dirname -- "$destination")"
  workspace=$(mktemp -d -- "$destination.partial-XXXXXX")
  partial=$workspace/$(basename -- "$destination")
  trap 'rm -f -- "$partial"; rmdir -- "$workspace"' EXIT
  trap 'exit 130' HUP INT TERM
  if [ -t 2 ]; then progress=--progress-bar; else progress=--silent; fi
  say "downloading $url"
  curl --fail --location --retry 2 --connect-timeout 30 --speed-limit 1000 --speed-time 60 \
    "$progress" --show-error --output "$partial" --url "$url" ||
    fail "cannot download $url; set ORKUT_URL to a mirror, or copy the file to $destination"
  check "$partial" || fail "the download is not com-orkut, and was not kept"
  # The exit status of `mv -n` differs between versions, so look at what it did.
  mv -n -T -- "$partial" "$destination" || true
  [ ! -e "$partial" ] || fail "$destination appeared during the download, and was left as it is"
fi
say "$destination is ready: $expected"
