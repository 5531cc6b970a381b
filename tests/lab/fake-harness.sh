#!/bin/sh
# Stands in for a harness, so that hhlab can be tested on runs that crash, hang or lie. It is
# copied to harness-SYSTEM, and the benchmark's name says how it behaves.
#   FAKE_LOG      a file that gets a line for each call
#   FAKE_HANG_AT  hang in the measurement with this number
#   FAKE_MEMORY   the bytes that a run needs
#   FAKE_PRIMED   the bytes that are primed by default
#   FAKE_PIDS     a file that gets the ids of a hanging harness and its child
set -eu
system=${0##*/harness-}
system=${system%-check}

entry() {
  printf '{"name":"%s","group":"%s","order":%s,"summary":"a fake","size":42,"grain":25,"graph":%s}' \
    "$1" "$2" "$3" "${4:-false}"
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
  entry msort imperative 3
  printf ,
  entry fib pure 1
  printf ']}\n'
}

record() {
  printf '{"format":1,"benchmark":"%s","group":"pure","order":1,"system":"%s","workers":%s,' \
    "$benchmark" "$system" "$workers"
  printf '"cores":2,"oversubscribed":false,"size":%s,"grain":25,"seed":1,"policies":"",' "$size"
  printf '"mode":"%s","status":"%s","reason":%s,"checksum":"00000000000cb228",' "$mode" "$1" "$2"
  printf '"time_s":0.125,"gc_s":0.001,"peak_heap_bytes":1048576,"max_rss_bytes":2097152,'
  printf '"first_rss_bytes":1048576,"primed_bytes":%s,' "$primed"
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
benchmark=$1 workers=1 size=42 mode=time action=measure graph='' primed=${FAKE_PRIMED:-0}
while [ $# -gt 0 ]; do
  case $1 in
  --workers) workers=$2 ;;
  --size) size=$2 ;;
  --prime) primed=$2 ;;
  --graph) graph=$2 ;;
  --span) mode=span ;;
  --dry-run | --prepare) action=${1#--} ;;
  esac
  shift
done
printf '%s %s\n' "$action" "$call" >>"${FAKE_LOG:-/dev/null}"

[ "$size" != 13 ] || fail 2 "--size: 13 is not a power of two"
case $action/$benchmark in
dry-run/giant) echo '{"memory_bytes":1000000000000000}' ;;
dry-run/*) echo "{\"memory_bytes\":${FAKE_MEMORY:-1000}}" ;;
prepare/*) [ -z "$graph" ] || [ -s "$graph" ] || fail 2 "$graph: the file is empty" ;;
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
