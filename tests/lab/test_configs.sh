#!/usr/bin/env bash
# Configs as people type them, their errors, and the plans that they give.
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses

config '[experiment]' 'benchmarks = fib, msort' 'systems = seq, hh' 'workers = 1, 2' \
  'repetitions = 2' '[msort]' 'size = 10000000'
cp test.ini clean.ini
cat >expected <<'END'
0 fib seq 1 fib --workers 1
1 fib hh 1 fib --workers 1
2 fib hh 1 fib --workers 2
3 msort seq 1 msort --workers 1 --size 10000000
4 msort hh 1 msort --workers 1 --size 10000000
5 msort hh 1 msort --workers 2 --size 10000000
6 fib hh 2 fib --workers 1
7 fib hh 2 fib --workers 2
8 fib seq 2 fib --workers 1
9 msort hh 2 msort --workers 1 --size 10000000
10 msort hh 2 msort --workers 2 --size 10000000
11 msort seq 2 msort --workers 1 --size 10000000
END
plans_as_expected() {
  exits 0 run test.ini --dry-run
  equal "$(tr '\t' ' ' <out)" "$(cat expected)"
}
plans_as_expected
{ printf '\xef\xbb\xbf' && sed 's/$/\r/' clean.ini; } >test.ini
plans_as_expected
tr '\n' '\r' <clean.ini >test.ini
plans_as_expected
iconv -t UTF-16 clean.ini >test.ini
plans_as_expected
iconv -t UTF-16BE clean.ini >test.ini
plans_as_expected
config "# $(printf 'long %.0s' {1..200})size = 1" '[ Experiment ] ; why' \
  "  BENCHMARKS = $(printf 'fib, %.0s' {1..200})" '      MSort' '  Systems: "hh seq" # both' \
  '    workers = 1 - 2' 'repetitions=2' '' '[MSORT]' $'size\xc2\xa0= 10M ; caf\xe9'
plans_as_expected

# rejected MESSAGE LINE...: the lines follow a good [experiment] of two lines.
rejected() {
  config '[experiment]' 'benchmarks = fib, msort' "${@:2}"
  refuses "$1" run test.ini
}
rejected "test.ini:3: unknown [experiment] key 'reps'; did you mean 'repetitions'?" 'reps = 3'
rejected "test.ini:3: systems: unknown system 'hh-papr'; did you mean 'hh-paper'?" 'systems = hh-papr'
rejected "test.ini:4: unknown section 'msrot'; did you mean 'msort'?" '' '[msrot]'
rejected "test.ini:3: unknown section 'varaint'; did you mean 'variant'?" '[varaint x]'
rejected "test.ini:4: size: 'ten' is not a number" '[usp]' 'size = ten'
rejected "test.ini:4: 'seed' is already set at test.ini:3" 'seed = 1' 'SEED = 2'
rejected "test.ini:4: [FIB] already stands at test.ini:3" '[fib]' '[FIB]'
rejected "test.ini:3: expected 'key = value'" 'repetitions 3'
rejected "test.ini:3: a section header" '[fib'
rejected "test.ini:3: a section name has at most 49" "[fib:$(printf 'x%.0s' {1..46})]"
rejected "test.ini:3: workers: the range '8-2' runs backwards" 'workers = 8-2'
rejected "test.ini:3: timeout: the value is empty" 'timeout ='
rejected "test.ini:4: 'graph' does not apply" '[fib]' 'graph = g.txt'
rejected "test.ini:3: '<b>' is not a name" '[fib:<b>]'
rejected "test.ini:3: the name 'hh' is taken" '[variant hh]' 'system = hh'
rejected "test.ini:3: a variant needs" '[variant x]'
rejected "test.ini:5: policy: unknown hh policy 'huge'" '[variant x]' 'system = hh' 'policy = huge=off'
rejected "test.ini:4: graph: no file absent.txt" '[usp:x]' 'graph = absent.txt'
rejected "every system that it names is missing" 'systems = boehm'
rejected "test.ini:4: msort on seq, 1 worker: --size: 13 is not" 'systems = seq' '[msort]' 'size = 13'
rejected "it could be 101202303, or the list 101, 202 and 303" 'seed = 101 202 303'
rejected "it could be 256512M, or the list 256 and 512M" 'max-heap = 256,512M'
rejected "looks like the list 16 and 128" 'grain = 16, 128'
rejected "it could hold 1024, or both 1 and 024" 'workers = 1,024'
rejected "it could be 1.25, or the list 1 and 25" 'heap-factors = 1,25; 1,5'
rejected "test.ini:3: heap-factors: 'big' is not a factor" 'heap-factors = 2, big'
rejected "test.ini:3: order: unknown part 'tables'" 'order = tables'
rejected "it asks for no runs" 'workers = none'
: >empty.txt
rejected "empty.txt: the file is empty" 'systems = seq' '[usp:x]' 'graph = empty.txt'
config 'size = 1'
refuses "test.ini:1: 'size' comes before any section" run test.ini
refuses "no [experiment] section" run empty.txt
refuses "at most 1 MiB" run /dev/zero
refuses "did you mean 'quick'?" run quik
[ ! -e results ] || fail "a refused config left a folder"

# warns MESSAGE LINE...: the config is accepted, with that warning.
warns() {
  config '[experiment]' 'benchmarks = fib, usp' 'repetitions = 1' 'workers = 1' "${@:2}"
  exits 0 run test.ini --dry-run
  says "warning: $1"
  equal "$(grep -c warning err)" 1
}
echo '1 2' >edges.txt
warns "test.ini:6: grain: '16,128,512' is read as the one number 16128512, not as the list 16, 128 and 512" \
  'systems = seq' 'grain = 16,128,512'
says "--grain 16128512" out
warns "test.ini:8: size has no effect, as the graph is read from edges.txt" \
  'systems = seq' '[usp]' 'graph = edges.txt' 'size = 5'
warns "test.ini:6: directed has no effect, as no 'graph' names a file" 'systems = seq' 'directed = yes'
warns "test.ini:6: [variant x] has no effect, as no 'systems' names it" \
  'systems = seq' '[variant x]' 'system = hh'
warns "test.ini:6: [msort] has no effect" 'systems = seq' '[msort]' 'size = 5'
warns "test.ini:6: sim-costs has no effect, as 'simulate' is not set" 'systems = seq' 'sim-costs = line=5'
warns "test.ini:6: heap-factors has no effect, as none of the systems has a heap limit" \
  'systems = jemalloc' 'heap-factors = 2'
warns "test.ini:6: span has no effect" 'systems = seq' 'span = yes'

# A shipped config wins over a file of its name, and says so.
cp clean.ini smoke.ini
"$hhlab" run smoke --dry-run >out 2>err || true
says "'smoke' is the shipped config, not your ./smoke.ini"
rm smoke.ini

# plans CASES_AND_SYSTEMS LINE...: what the config runs, each once.
plans() {
  config '[experiment]' 'repetitions = 1' "${@:2}"
  exits 0 run test.ini --dry-run
  lacks warning
  equal "$(cut -f 2,3 out | tr '\t' / | uniq | xargs)" "$1"
}
export FAKE_ALLOCATION=1
plans "churn/seq" 'benchmarks = extra' 'systems = seq'
plans "churn/seq handoff/seq" 'benchmarks = allocation' 'systems = seq'
plans "fib/seq-paper fib/hh-paper" 'benchmarks = fib' 'systems = paper' 'workers = 1'
plans "fib/tuned" 'benchmarks = fib' 'systems = tuned' 'workers = 1' '[variant tuned]' 'system = hh'

# From the widest to the narrowest: experiment, group, benchmark, group's label, benchmark's label.
plans "churn/seq churn:x/seq handoff/seq handoff:x/seq" 'benchmarks = allocation' 'systems = seq' \
  'seed = 1' '[handoff:x]' 'grain = 5' '[allocation:x]' 'grain = 4' 'scale = 0.5' '[churn]' 'seed = 3' \
  'grain = 3' '[allocation]' 'seed = 2' 'size = 100'
equal "$(cut -f 5 out | cut -d ' ' -f 4- | tr -d '\n')" "--size 100 --grain 3 --seed 3\
--size 50 --grain 4 --seed 3--size 100 --seed 2--size 50 --grain 5 --seed 2"
unset FAKE_ALLOCATION

# Sizes, iterations and workers can follow the cores, and a size stays within the memory.
HWLOC_SYNTHETIC='core:72 pu:1' plans "fib/hh" 'benchmarks = fib' 'systems = hh' \
  'workers = max/2, 8 * max' 'size = 10' 'scale = 2*max' 'iterations = 0.1*max'
equal "$(cut -f 5 out | xargs)" \
  "fib --workers 36 --size 1440 --iterations 8 fib --workers 576 --size 1440 --iterations 8"
plans "fib/seq" 'benchmarks = fib' 'systems = seq' 'size = 1000' 'scale = 1e8'
says "these cases have a smaller size than the config asks for"
equal "$(awk '{ print ($9 * $11 > 0.999e11 && $9 * $11 <= 1e11) }' out)" 1
lacks "will be skipped" out

# The parts that `order` names come first, each with all its repetitions.
config '[experiment]' 'benchmarks = fib' 'systems = hh-paper, hh' 'workers = 1, 2, 4, 8' \
  'repetitions = 2' 'order = paper-tables, tuned-tables'
HWLOC_SYNTHETIC='core:4 pu:1' exits 0 run test.ini --dry-run
equal "$(head -n 9 out | awk '{ print $3 "/" $7 }' | xargs)" \
  "hh-paper/1 hh-paper/4 hh-paper/4 hh-paper/1 hh/1 hh/4 hh/4 hh/1 hh-paper/2"
says "this will take about"
says "a report with the part paper-tables"

config '[experiment]' 'benchmarks = fib' 'systems = stw, hh' 'workers = 1, 2' 'repetitions = 1' \
  'repetitions-of = tuned@1: 0,' '  hh: 3, hh @ 1 = 2'
exits 0 run test.ini --dry-run
equal "$(awk '{ print $3 "/" $7 }' out | sort | uniq -c | xargs)" "2 hh/1 3 hh/2 1 stw/2"
exits 0 run test.ini --dry-run --repetitions 2
equal "$(wc -l <out)" 8

# Simulated runs: the sequential system has one worker, and other costs come at the most workers.
config '[experiment]' 'benchmarks = fib' 'systems = seq, hh, slow, jemalloc' 'workers = none' \
  'simulate = 8, 72' 'sim-costs = line=50' 'sim-cost-scales = 0.5' '[variant slow]' 'system = hh' \
  'sim-costs = wake=9000'
cat >expected <<'END'
0 fib seq 1 fib --workers 1 --sim-costs line=50 simulated
1 fib hh 1 fib --workers 8 --sim-costs line=50 simulated
2 fib slow 1 fib --workers 8 --sim-costs line=50,wake=9000 simulated
3 fib hh 1 fib --workers 72 --sim-costs line=50 simulated
4 fib slow 1 fib --workers 72 --sim-costs line=50,wake=9000 simulated
5 fib hh 1 fib --workers 72 --sim-costs line=50,scale=0.500000 simulated
6 fib slow 1 fib --workers 72 --sim-costs line=50,wake=9000,scale=0.500000 simulated
END
plans_as_expected

# Labelled cases inherit from their benchmark's section; variants add their settings.
config '[experiment]' 'benchmarks = pure' 'systems = seq, small, jemalloc' 'workers = 2' \
  'repetitions = 1' 'span = yes' 'seed = 7' '[variant small]' 'system = hh' \
  'policy = huge-pages=off' '[fib]' 'size = 30' '[fib:Fine]' 'grain = 1' 'systems = hh' 'span = no'
cat >expected <<'END'
0 fib seq 1 fib --workers 1 --size 30 --seed 7
1 fib jemalloc 1 fib --workers 2 --size 30 --seed 7
2 fib small 1 fib --workers 2 --size 30 --seed 7 --policy huge-pages=off
3 fib small 1 fib --workers 1 --size 30 --seed 7 --policy huge-pages=off --span
4 fib:fine hh 1 fib --workers 2 --size 30 --grain 1 --seed 7
END
plans_as_expected

# A graph is found beside the config, and where it is absent the fallback is announced.
mkdir elsewhere
config '[experiment]' 'benchmarks = fib usp' 'systems = seq' 'repetitions = 1' \
  'graph = "my #1; graph.txt"' 'graph-fallback = generate' 'graph-vertices = 3,072,441'
mv test.ini elsewhere
exits 0 run elsewhere/test.ini --dry-run --cache-dir c
equal "$(cut -f 5 out)" $'fib --workers 1\nusp --workers 1 --size 3072441 --cache-dir c'
says "a generated graph of 3072441 vertices stands in"
echo '1 2' >'elsewhere/my #1; graph.txt'
exits 0 run elsewhere/test.ini --dry-run
says "usp --workers 1 --graph $scratch/elsewhere/my #1; graph.txt" out

# The ladder counts cores, not hardware threads, and only those that we may use.
config '[experiment]' 'benchmarks = fib' 'systems = hh' 'repetitions = 1'
HWLOC_SYNTHETIC='package:4 core:18 pu:2' exits 0 run test.ini --dry-run
equal "$(cut -d ' ' -f 3 out | xargs)" "1 2 4 8 16 32 64 72"
first_cpu=$(sed -n 's/^Cpus_allowed_list:.\([0-9]*\).*/\1/p' /proc/self/status)
equal "$(taskset -c "$first_cpu" "$hhlab" run test.ini --dry-run 2>err | cut -f 5)" "fib --workers 1"
