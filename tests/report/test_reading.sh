#!/usr/bin/env bash
# Damaged runs, bad flags, and merging.
# shellcheck source=tests/report/common.sh
source tests/report/common.sh

small_run good 3 1 5
expect 0 report good --no-plots
has good/pure.csv 'benchmark,seq Ts (s),hh T1 (s),hh overhead,marks,notes'
has good/pure.csv 'fib,2,3,1.5,"hh T1 (s) ~; hh overhead ~",'

# edited SED_SCRIPT makes the folder bad.
edited() {
  rm -rf bad
  small_run bad 3 1 5
  sed -i "$1" bad/runs.jsonl
}
edited '1s/^/\xef\xbb\xbf/; s/$/\r/; 3s/^/\n/'
expect 0 report bad --no-plots
cmp good/pure.csv bad/pure.csv
printf '{"format":1,"bench' >>bad/runs.jsonl
expect 0 report bad --no-plots
has err 'Line 8 of bad/runs.jsonl is cut short'
has bad/pure.csv 'fib,2,3,1.5,'

while IFS='|' read -r script message; do
  edited "$script"
  refused "$message" report bad
  [[ ! -e bad/pure.md ]] || fail "a report was written despite: $message"
done <<'END'
2s/}//|runs.jsonl:2: not one JSON record
2s/"format":1/"format":2/|runs.jsonl:2: "format" is 2
2s/"time_s":3/"time_s":"3"/|runs.jsonl:2: "time_s" must be
2s/"time_s":3/"time_s":-3/|runs.jsonl:2: "time_s" must be
2s/"time_s":3/"time_s":null/|runs.jsonl:2: the status is ok, but
2s/"workers":1/"workers":1.5/|runs.jsonl:2: "workers" must be
2s/"ok"/"fine"/|runs.jsonl:2: unknown status "fine"
2s/"system":"hh",//|runs.jsonl:2: "system" is missing
4s/"size":30/"size":31/|runs.jsonl:4: fib (hh on 1 worker) was run with other settings than before: size (31 against 30)
s/}/,"plan_index":0}/|runs.jsonl:2: the same planned run as line 1
d|holds no records
END
refused 'cannot read nowhere/runs.jsonl' report nowhere
refused 'usage:' report
refused 'unknown flag --tabels' report good --tabels pure
refused 'no table is called "puree"' report good --tables puree
refused '--out needs a value' report good --out
refused 'the run has only 1' report good --workers 2
refused 'bad holds a run' report good --out bad

small_run more 7 7
sed -i 's/1000/1001/' more/machine.json
expect 0 report good more --no-plots
has good/merged/pure.csv 'fib,2,5,2.5,'
has good/merged/pure.md 'Medians of 5 repetitions'
refused 'are the same run' report good ./good
sed -i 's/"cores":2/"cores":4/' more/machine.json
refused 'differ in cores (2 against 4)' report good more
expect 0 report good more --allow-unlike --no-plots --out mixed/deep
has mixed/deep/pure.tex 'Unlike machines or builds are mixed'
refused 'neither a run nor a folder of shards' report .

small_run unfinished 1
sed -i 's/}/,"planned_runs":7,"plan":[{"case":"fib","system":"seq","workers":1,"runs":1},{"case":"fib","system":"hh","workers":1,"runs":3},{"case":"map","system":"hh","workers":2,"runs":3}]}/' \
  unfinished/machine.json
expect 0 report unfinished --no-plots
has err '2 of 7 planned runs are recorded'
has unfinished/problems.csv 'fib,missing: 2 of 3 runs,hh on 1 worker,'
has unfinished/problems.csv 'map,missing: 3 of 3 runs,hh on 2 workers,'
has unfinished/problems.csv 'missing: 5 of 7 planned runs'
lacks unfinished/problems.csv ',seq'

synthesize whole 2 1 0
for shard in 1 2 3; do synthesize "job/$shard" 2 1 0 "$shard" 3; done
expect 0 report whole --no-plots
expect 0 report job --no-plots
for table in whole/*.csv; do cmp "$table" "job/${table#*/}"; done
expect 0 report job/3 job/1 --no-plots --out partial
has err 'Missing shard: 2/3.'
has partial/problems.csv 'missing: shard 2/3'
has partial/memory.md 'Missing shard: 2/3.'
refused 'are both shard 1 of 3' report job job/1
refused 'not shards of one run' report job/1 whole
echo 'seed = 2' >>job/2/config.ini
refused 'config.ini files differ' report job

# Preemption is flagged once it has moved a median.
small_run busy 1 1 1
sed -i '2s/}$/,"preempted_s":0.5}/; 4s/}$/,"preempted_s":0.04}/' busy/runs.jsonl
expect 0 report busy --no-plots
lacks out 'Other processes'
sed -i '6s/}$/,"preempted_s":0.06}/' busy/runs.jsonl
expect 0 report busy --no-plots
has out 'slowed 1 measurement,'
has busy/pure.md '| fib | 2.00 | 1.00\~ | 0.50\~ |'

# The same wait spoils a short span only if no rehearsal can stand in for the strand it hit.
for rehearsals in 0 4; do
  small_run "span$rehearsals" 1
  printf '{"format":1,"benchmark":"fib","system":"hh","workers":1,"size":30,"status":"ok","checksum":"ab","mode":"span","time_s":1,"preempted_s":0.01,"span":{"work_s":1,"span_s":0.02,"span_without_gc_s":0.02,"exclusive_s":0,"rehearsals":%s}}\n' \
    "$rehearsals" >>"span$rehearsals/runs.jsonl"
  expect 0 report "span$rehearsals" --no-plots
done
has span0/parallelism.md '50\~'
lacks span4/parallelism.md '50\~'

# Predictions start from T1, not from the work: at best, 8 workers take 1/8 s against seq's 2 s.
sed -i 's/"work_s":1,/"work_s":0.8,/' span4/runs.jsonl
expect 0 report span4 --no-plots
has span4/parallelism.md '| 16.00 | 64.00 | 80.00 | 80.00 |'

# Records that would meet in one figure must be alike, failed ones too. Each line has a field for
# all records, a script that changes some of them, and the difference.
while IFS='|' read -r field script message; do
  edited "s#}\$#,$field}#; $script"
  refused "$message" report bad
done <<'END'
"warmup":0|4s/"warmup":0/"warmup":3/|warmup (3 against 0)
"warmup":0|/"hh"/s/"warmup":0/"warmup":3/|warmup (3 against 0)
"warmup":0|4s/"warmup":0/"warmup":3/; 4s/"ok"/"timeout"/|warmup (3 against 0)
"warmup":0|1s/,"warmup":0//; 1s/"ok"/"crashed"/; 6s/"warmup":0/"warmup":3/|warmup (3 against 0)
"prime":null|4s/null/0/|prime (0 against automatic)
"iterations":1|4s/:1}/:9}/|iterations (9 against 1)
"max_heap_bytes":null|4s/null/1000/|max_heap_bytes (1000 against no limit)
"max_heap_bytes":null|4s/null/1000/; 4s/"workers":1/"workers":2/|max_heap_bytes (1000 against no limit)
"variant":"v"|/"hh"/s/fib/map/|system (hh against seq)
"graph":{"edges":5,"fingerprint":"a"}|4s/"a"/"b"/|graph fingerprint (b against a)
"graph":{"directed":true,"fingerprint":"a"}|4s/true/false/; 4s/"a"/"b"/|graph directed (no against yes)
"environment":{}|4s/{}/{"LD_PRELOAD":"x.so"}/|environment LD_PRELOAD (x.so against none)
"affinity":"0-1"|4s/0-1/2-3/|affinity (2-3 against 0-1)
"library":"jemalloc 5.2.1"|4s/2.1/3.0/|library (jemalloc 5.3.0 against jemalloc 5.2.1)
END
edited 's/}$/,"graph":{"name":"a","fingerprint":"f"}}/; 4s/"a"/"renamed"/'
expect 0 report bad --no-plots

# Tables state such settings.
edited 's/}$/,"warmup":2}/; /"hh"/s/}$/,"max_heap_bytes":3e8,"environment":{"HH_X":"1"}}/'
expect 0 report bad --no-plots
has bad/pure.md 'Settings: warmup 2; max-heap 300 MB on hh; HH\_X=1 on hh.'

# An old config may name hh-paper without seq-paper. A ratio across families then says so.
edited 's/"hh"/"hh-paper"/; s/}$/,"warmup":0}/'
expect 0 report bad --no-plots
has bad/pure.csv 'hh-paper overhead,hh-paper overhead over seq,'
has bad/pure.csv 'fib,2,3,–,1.5,'

# Times of microseconds give no findings.
edited 's/"time_s":[0-9]/&e-6/'
expect 0 report bad --no-plots --tables none
has out 'too short to compare systems. 6 of 6 runs finished'
lacks out 'overhead'
