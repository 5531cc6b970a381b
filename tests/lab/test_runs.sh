#!/usr/bin/env bash
# A run's folder, failed runs, and shards.
# shellcheck disable=SC2016 # jq has variables too
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses

config '[experiment]' 'benchmarks = all' 'systems = dlg, small, boehm' 'workers = 1' \
  '[hangs]' 'timeout = 0.1' '[variant small]' 'system = hh'
exits 1 run test.ini --out 'a b/run' --repetitions 2
runs='a b/run/runs.jsonl'
holds "$runs" 'map(.plan_index) == [range(44)]'
holds "$runs" 'map(select(.variant == "small" and .system == "hh" and .repetition == 2)
  | {(.case): .status}) | add == {fib: "ok", msort: "ok", usp: "ok", aborts: "crashed",
  exhausts: "out-of-memory", garbles: "crashed", giant: "skipped", hangs: "timeout", lies: "wrong",
  limited: "crashed", recants: "crashed"}'
holds "$runs" 'map(select(.status == "skipped").reason[:21]) | unique
  == ["dlg does not run usp", "needs about 909.5 TiB"]'
holds "$runs" 'all(.warmup == 0 and .prime == null and .max_heap_bytes == null and has("heap_factor"))'
holds "$runs" 'map(select(.case == "hangs").environment) | unique == [{}]'
! grep -q '^measure.* giant' calls || fail "a run that cannot fit was started"
equal "$(cut -d ' ' -f 1 calls | uniq | xargs)" "dry-run prepare measure"
equal "$(grep -c ^prepare calls)" 1
equal "$(grep -c 'not counting' err)" 1
equal "$(grep -c 'huge pages were refused' err)" 1
says "left)"
says "leaving out boehm"
says "10 ok, 28 failed, 6 skipped"
cmp test.ini 'a b/run/config.ini'
holds 'a b/run/machine.json' '.[0] | .planned_runs == 44 and .repetitions_override == 2
  and .shard == null and .config_name == "test" and (.missing_systems | keys) == ["boehm"]
  and .libraries.jemalloc == "5.3.0" and .compiler == "fake cc" and .cores >= .usable_cores
  and (.command | endswith("run test.ini --out \u0027a b/run\u0027 --repetitions 2"))'
[ -s 'a b/run/report.html' ] || fail "no report was written"

cp "$runs" before
refuses "already holds a run" run test.ini --out 'a b/run'
cmp before "$runs"
refuses "is not a folder" run test.ini --out before
mkdir own
cp test.ini own/config.ini
refuses "would be overwritten" run test.ini --out own
: >own/runs.jsonl
refuses "would be overwritten" run test.ini --out own --resume
rm own/*
echo '{"mine": true}' >own/machine.json
refuses "own/machine.json exists" run test.ini --out own
refuses "is not that of a run" run test.ini --out own --resume
equal "$(ls -A own) $(cat own/machine.json)" 'machine.json {"mine": true}'

config '[experiment]' 'benchmarks = fib msort usp' 'systems = seq hh' 'workers = 2' \
  'repetitions = 2' '[fib:fine]' 'grain = 1'
exits 0 run test.ini --shard 1/2 --out one
exits 0 run test.ini --shard 2/2 --out two
holds one/runs.jsonl 'map(.case) | unique == ["fib", "fib:fine", "usp"]'
holds two/runs.jsonl 'map(.case) | unique == ["msort"]'
holds <(cat one/runs.jsonl two/runs.jsonl) 'map(.plan_index) | sort == [range(16)]'
holds <(cat one/machine.json two/machine.json) '.[0].plan_id == .[1].plan_id
  and map(.planned_runs) == [12, 4] and .[1].shard == {index: 2, count: 2}'
holds two/machine.json '.[0].plan | (map(.runs) | add) == 16
  and (map(select(.shard == 2)) == [("seq", "hh") as $system | {case: "msort", system: $system,
    workers: (if $system == "seq" then 1 else 2 end), mode: "time", runs: 2, shard: 2}])'
refuses "must be at least 1" run test.ini --shard 0/2
refuses "must be at most 2" run test.ini --shard 3/2
refuses "is not I/N" run test.ini --shard 2
refuses "4 shards are too many for 3 benchmarks" run test.ini --shard 1/4

# A run that outgrows the primed memory is repeated with more, as are the later ones.
config '[experiment]' 'benchmarks = fib' 'systems = seq' 'repetitions = 2'
FAKE_PRIMED=1000 exits 0 run test.ini --out outgrown
equal "$(grep -c ^measure calls)" 3
holds outgrown/runs.jsonl 'map(.primed_bytes) == [1572864, 1572864] and all(.prime == null)'
FAKE_PRIMED=1048576 exits 0 run test.ini --out enough
equal "$(grep -c ^measure calls)" 2

# The user's other files stay, whatever their names.
mkdir shared
for name in notes.txt config.ini.part machine.json.part; do echo mine >"shared/$name"; done
exits 0 run test.ini --out shared
equal "$(cat shared/notes.txt shared/*.part | xargs)" "mine mine mine"

# A part that `order` names ends with a report, and the journal stays locked.
config '[experiment]' 'benchmarks = fib' 'systems = seq-paper, seq' 'repetitions = 1' 'order = paper-tables'
rm -f pids calls
FAKE_HANG_AT=2 "$hhlab" run test.ini --out staged >staged.log 2>&1 &
background=$!
await test -s pids
says "the part paper-tables is complete; staged/report.html" staged.log
[ -s staged/report.html ] || fail "there is no interim report"
refuses "being written by another hhlab" run test.ini --out staged --resume
kill "$(cut -d ' ' -f 2 pids)"
wait "$background" || fail "the run failed: $(cat staged.log)"
background=
