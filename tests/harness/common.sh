# shellcheck shell=bash
# Sourced by the tests of the real harnesses.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
build=$(realpath "${BUILD:-build}")
hhlab=$build/bin/hhlab
harnesses=$build/libexec/hiheap
record=$scratch/record
ulimit -c 0

# built SYSTEM: a baseline whose library is absent is skipped.
built() {
  [ -x "$harnesses/harness-$1" ] && return
  skip "$1 is not built"
  return 1
}

# measure STATUS ARGUMENT...: `hhlab exec`, with its record in $record and its messages in $output.
measure() {
  local status=0 priming=(--prime 0)
  [[ $* != *--prime* ]] || priming=()
  "$hhlab" exec "${@:2}" "${priming[@]}" --cache-dir "$scratch/cache" --json >"$record" 2>"$output" ||
    status=$?
  check "exec ${*:2} exited with $status, not $1: $(cat "$record")" [ "$status" = "$1" ]
}

# directly STATUS SYSTEM ARGUMENT...: the same without hhlab, and with the harness's own exit status.
directly() {
  local status=0
  "$harnesses/harness-$2" "${@:3}" --prime 0 --events none >"$record" 2>"$output" || status=$?
  check "harness-${*:2} exited with $status, not $1: $(head -c 500 "$record")" [ "$status" = "$1" ]
}

# holds FILTER [FILE] [JQ OPTION]...: the filter is true of the file, by default of the record.
holds() {
  check "not true of $(head -c 1000 "${2:-$record}"): ${1##*$'\n'}" \
    [ "$(jq "${@:3}" "$1" "${2:-$record}")" = true ]
}
