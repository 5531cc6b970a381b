#!/bin/sh
# Stands in for a harness, so that hhlab can be tested on runs that crash, hang or lie. It is
# copied to harness-SYSTEM, and the benchmark's name says how it behaves.
#   FAKE_LOG      a file that gets a line for each call
#   FAKE_HANG_AT  hang in the measurement with this number
#   FAKE_MEMORY   the bytes that a run needs
#   FAKE_PRIMED   the bytes that are primed by default
#   FAKE_ALLOCATION  if set, there is a group `allocation` too
#   FAKE_PIDS     a file that gets the ids of a hanging harness and its child
# A run needs a heap of a million bytes on hh and three million elsewhere, and has 800,000 of live
# data. A size needs a thousand bytes of memory for each unit if it is scaled.
set -eu
system=${0##*/harness-}
system=${system%-check}
mode='time'
[ "$system" = "${system%-sim}" ] || mode=simulated
system=${system%-sim}

entry() {
  printf '{"name":"%s","group":"%s","order":%s,"summary":"a fake","size":42,"grain":25,"graph":%s%s}' \
    "$1" "$2" "$3" "${4:-false}" "${5:-}"
}

list() {
  printf '{"system":"%s","compiler":"fake cc","flags":"-O2","version":"0",' "$system"
  [ "$system" = jemalloc ] && printf '"library":"jemalloc %s",' "${FAKE_LIBRARY:-5.3.0}"
  [ "$system" = hh ] && printf '"policies":[{"name":"huge-pages","default":true,"summary":"a fake"}],'
  printf '"benchmarks":['
  for name in aborts exhausts garbles giant hangs lies limited recants; do
    entry "$name" micro 9
    printf ,
  done
  [ "$system" = dlg ] || { entry usp imperative 4 true && printf ,; }
  [ -z "${FAKE_ALLOCATION:-}" ] ||
    { entry churn allocation 5 false ',"also_in":"extra"' && printf , && entry handoff allocation 6 && printf ,; }
  entry msort imperative 3
  printf ,
  entry fib pure 1
  printf ']}\n'
}

environment() {
  printf '"environment":{%s}' "${MALLOC_CONF:+\"MALLOC_CONF\":\"$MALLOC_CONF\"}"
}

graph_facts() {
  [ -z "$graph" ] || [ ! -f "$graph" ] ||
    printf '"graph":{"fingerprint":"%s","description":"read as edges"},' "$(cksum <"$graph")"
}

record() {
  printf '{"format":1,"benchmark":"%s","group":"pure","order":1,"system":"%s","workers":%s,' \
    "$benchmark" "$system" "$workers"
  printf '"cores":2,"oversubscribed":false,"size":%s,"grain":25,"seed":1,"policies":"",' "$size"
  printf '"mode":"%s","status":"%s","reason":%s,"checksum":"00000000000cb228",' "$mode" "$1" "$2"
  printf '"time_s":0.125,"gc_s":0.001,"peak_heap_bytes":1048576,"max_rss_bytes":2097152,'
  printf '"first_rss_bytes":1048576,"primed_bytes":%s,' "$primed"
  printf '%s,%s"live_bytes":%s,' "$(environment)" "$(graph_facts)" "$live"
  [ $mode != simulated ] ||
    printf '"simulation":{"costs":{"line":44},"time_s":{"working":3.0,"lock":1.0},"waits":{"pool":1.0}},'
  printf '"collections":3,"promotions":0,"promoted_bytes":0,"steals":null,"metrics":{},'
  printf '"counters":{"A":null,"B":null},"counter_errors":{"A":"no PMU here","B":"no PMU here"}}\n'
}

hang() {
  sleep 600 &
  echo "$$ $!" >"${FAKE_PIDS:-/dev/null}"
  wait
}

fail() {
  echo "$2" >&2
  exit "$1"
}

[ "$1" = --list ] && list && exit
call="${0##*/} $*"
benchmark=$1 workers=1 size=42 action=measure graph='' primed=${FAKE_PRIMED:-0}
limit='' live=null scale=''
while [ $# -gt 0 ]; do
  case $1 in
  --workers) workers=$2 ;;
  --size) size=$2 ;;
  --prime) primed=$2 ;;
  --graph) graph=$2 ;;
  --max-heap) limit=$2 ;;
  --scale-work) scale=$2 ;;
  --span) mode=span ;;
  --live) mode=live live=800000 ;;
  --dry-run | --prepare) action=${1#--} ;;
  esac
  shift
done
printf '%s %s\n' "$action" "$call" >>"${FAKE_LOG:-/dev/null}"

[ "$size" != 13 ] || fail 2 "--size: 13 is not a power of two"
if [ -n "$scale" ]; then
  awk -v size="$size" -v scale="$scale" \
    'BEGIN { n = int(size * scale); printf "{\"size\":%.0f,\"memory_bytes\":%.0f}\n", n, n * 1000 }'
  exit
fi
needed=3000000
[ "$system" != hh ] || needed=1000000
if [ -n "$limit" ] && [ "$action" = measure ]; then
  [ "$limit" -ge 600000 ] || fail 2 "--max-heap: $limit is too small"
  [ "$limit" -ge $needed ] || fail 3 "the heap limit is reached"
fi
case $action/$benchmark in
dry-run/giant) echo '{"memory_bytes":1000000000000000}' ;;
dry-run/*) echo "{\"memory_bytes\":${FAKE_MEMORY:-1000},\"record\":{$(environment)}}" ;;
prepare/*)
  [ -z "$graph" ] || [ -s "$graph" ] || fail 2 "$graph: the file is empty"
  echo "{$(graph_facts)\"prepared\":true}"
  ;;
*/aborts) echo "heap is corrupt" >&2 && kill -ABRT $$ ;;
*/exhausts) fail 3 "the heap limit is reached" ;;
*/garbles) echo '{"format":1,"status":"ok"' ;;
*/hangs) hang ;;
*/lies) record wrong '"not sorted"' && exit 1 ;;
*/limited) fail 4 "forks are nested too deeply" ;;
*/recants) record ok null && fail 1 "a leak was found at exit" ;;
*)
  if [ -n "${FAKE_HANG_AT:-}" ] && [ "$(grep -c ^measure "$FAKE_LOG")" = "$FAKE_HANG_AT" ]; then
    hang
  fi
  echo "a benchmark may print"
  [ "$benchmark" != usp ] || echo "huge pages were refused" >&2
  record ok null
  ;;
esac
