#!/usr/bin/env bash
# help, list, exec and doctor.
# shellcheck disable=SC2016 # jq has variables too
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses

exits 0 --version
says "hhlab $(sed -n 's/^VERSION := //p' "$project/Makefile")" out
exits 2
says usage
refuses "did you mean 'run'?" rnu
for command in list exec minheap run calibrate doctor; do
  exits 0 help "$command"
  grep -oE '^  --[a-z-]+' out >flags || true
  while read -r flag; do
    says "$flag" "$project/docs/hhlab.md"
    says "${flag//-/\\-}" "$project/docs/hhlab.1"
  done <flags
done

exits 0 list
says "missing: not built; install libgc-dev" out
says huge-pages out
exits 0 list --json
holds out '.[0] | [.benchmarks[:3][].name] == ["fib", "msort", "usp"] and (.configs | index("smoke"))'

exits 0 exec MSORT --system HH --workers=3 --size 1e7 --grain 10k --seed 0xff --max-heap 512M \
  --events 'A, sde:::hiheap::steals' --policy 'Huge_Pages = no' --warmup 2 --trace 'a b.json' --json
equal "$(cat calls)" "measure harness-hh msort --workers 3 --size 10000000 --grain 10000 --seed 255 \
--events A,sde:::hiheap::steals --max-heap 536870912 --policy huge-pages=off --warmup 2 --trace a b.json"
holds out 'length == 1 and (.[0] | .status == "ok" and .time_s == 0.125 and .case == "msort")'
equal "$(cat err)" "hhlab: not counting A, B: no PMU here"
exits 0 exec fib --check --span
says "harness-hh-check fib --workers 1 --span" calls
says "0.125000 s" out
exits 0 exec usp --system seq --graph g.txt --undirected --source 2^63 --cache-dir here
says "--workers 1 --graph g.txt --source 9223372036854775808 --undirected --cache-dir here" calls
exits 0 exec giant --dry-run
says "909.5 TiB" out

HWLOC_SYNTHETIC='core:8 pu:2' exits 0 exec usp --cpus '0 - 5, 15' --pin OFF --graph g.txt \
  --graph-columns src,dst --iterations 3 --cache-dir here
says "--workers 4 --iterations 3 --graph g.txt --graph-columns src,dst --cache-dir here --cpus 0-5,15 --pin no" calls
HWLOC_SYNTHETIC='core:8 pu:2' exits 0 exec fib --workers '8*max'
says "--workers 64" calls
echo '1 2' >g.txt
exits 0 exec usp --graph g.txt
says "read as edges" out
exits 0 exec usp --graph g.txt --json
says "read as edges"

exits 0 exec fib --simulate --workers 72 --sim-costs 'Line = 100, scale=2'
equal "$(cat calls)" "measure harness-hh-sim fib --workers 72 --sim-costs line=100,scale=2"
says "0.125000 s (simulated)" out
says "waiting for a lock          1.000000 s   25.0%" out
says "cannot see memory bandwidth" out
refuses "unknown cost 'lines'" exec fib --simulate --sim-costs lines=1
refuses "need --simulate" exec fib --sim-costs line=1
refuses "only our own collectors can be simulated" exec fib --simulate --system jemalloc
refuses "harness-stw-sim is not built" exec fib --simulate --system stw
refuses "at most 512" exec fib --simulate --workers 513

# A cost is either measured, and then offered as a setting, or has a reason.
"$hhlab" calibrate --json >out 2>err || true
holds out '.[0] | (.sim_costs // "") as $offered | (.costs | length) == 6 and (.costs | to_entries
  | all(.key as $name | (.value.measured_ns != null) as $measured | $measured == (.value.reason == null)
    and $measured == ($offered | split(",") | any(startswith($name + "=")))))'

# An installed hhlab caches under XDG_CACHE_HOME, and one in a checkout under inputs/.
install -D "$hhlab" checkout/build/bin/hhlab
hhlab=checkout/build/bin/hhlab exits 0 exec usp
says "--cache-dir $scratch/cache/hiheap" calls
install -D /dev/null checkout/lab/hhlab/build.mk
hhlab=checkout/build/bin/hhlab exits 0 exec usp
says "--cache-dir $scratch/checkout/inputs/cache" calls

fails_as() {
  exits 1 exec "$1" --json "${@:4}"
  holds out "length == 1 and (.[0] | .status == \"$2\" and (.reason | contains(\"$3\")))"
  [ "$2" = wrong ] || holds out '.[0] | has("time_s") and .time_s == null and .size == 42'
}
fails_as aborts crashed "signal 6 (Aborted): heap is corrupt"
fails_as exhausts out-of-memory "heap limit"
fails_as garbles crashed "no valid record"
fails_as lies wrong "not sorted"
fails_as limited crashed "nested too deeply"
fails_as recants crashed "a leak"
fails_as hangs timeout "0.3 s" --timeout 300ms
[ ! -s pids ] || hung_processes_ended || fail "a timeout left a process behind"
exits 1 exec lies
! grep -q 0.125 out || fail "a wrong run shows a time"

refuses "did you mean 'msort'?" exec msrot
refuses "did you mean 'jemalloc'?" exec fib --system jemaloc
refuses "did you mean '--workers'?" exec fib --worker 2
refuses "did you mean 'huge-pages'?" exec fib --policy hugepages=off
refuses "--workers: '0' must be at least 1" exec fib --workers 0
refuses "it could be 1128 workers, or the list 1 and 128" exec fib --workers 1,128
refuses "is not a list of processors" exec fib --cpus 3-1
HWLOC_SYNTHETIC='core:2 pu:1' refuses "may use none of the processors 7" exec fib --cpus 7
refuses "--size: '-5' is negative" exec fib --size -5
refuses "--size needs a value" exec fib --size --json
refuses "--size is given twice" exec fib --size 1 --size 2
refuses "exclude each other" exec usp --directed --undirected
refuses "install libgc-dev" exec fib --system boehm
refuses "no checking build" exec fib --system mimalloc --check
refuses "BENCH is missing" exec
exits 2 exec fib --size 13 --json
says "13 is not a power of two"
equal "$(cat out)" ""

# Counters take a file each, so the harness gets all that the hard limit allows.
printf '#!/bin/sh\nulimit -n >files\nexec %s "$@"\n' "$HHLAB_HARNESS_DIR/harness-hh" >harnesses/harness-boehm
chmod +x harnesses/harness-boehm
(ulimit -Sn 64 && exits 0 exec fib --system boehm)
equal "$(cat files)" "$(ulimit -Hn)"
rm harnesses/harness-boehm

MIMALLOC_VERBOSE=1 exits 0 doctor
says "install libgc-dev" out
says "no PMU here" out
says "unset MIMALLOC_VERBOSE" out
HHLAB_HARNESS_DIR=$scratch/nowhere exits 1 doctor
says "Nothing can be measured" out
# Sixteen cores that are really one.
taskset -pc "$(awk '/^Cpus_allowed_list/ { print $2 + 0 }' /proc/self/status)" $$ >/dev/null
HWLOC_SYNTHETIC='core:16 pu:1' exits 0 doctor
says "on 16 cores at once as on one, which caps speedups" out
