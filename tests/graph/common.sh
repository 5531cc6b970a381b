# shellcheck shell=sh
# What the shell tests of the graph library share.
graph_info=${BUILD:-build}/libexec/hiheap/graph-info
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
  printf 'FAIL: %s\n' "$*" >&2
  exit 1
}

# refused MESSAGE COMMAND...
refused() {
  message=$1
  shift
  status=0
  "$@" >"$scratch/output" 2>&1 || status=$?
  [ "$status" -eq 2 ] || fail "$* gave status $status, not 2"
  grep -qF -- "$message" "$scratch/output" || fail "$* did not say '$message': $(cat "$scratch/output")"
}

[ -x "$graph_info" ] || fail "$graph_info is not built"
