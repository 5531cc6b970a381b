#!/usr/bin/env bash
# Runs that are interrupted, killed or out of disk, and then resumed.
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses
set -m # or background jobs would ignore SIGINT

config '[experiment]' 'benchmarks = fib, usp' 'systems = seq, hh, jemalloc' 'workers = 2' \
  'graph = graph.txt'
echo '1 2' >graph.txt

# start_and_hang N ARGUMENT...: returns while hhlab's Nth measurement hangs.
start_and_hang() {
  rm -f pids calls
  FAKE_HANG_AT=$1 "$hhlab" run test.ini "${@:2}" >out 2>err &
  background=$!
  await test -s pids
}

stop_with() {
  local status=0
  {
    kill "-$1" "$background"
    wait "$background" || status=$?
  } 2>/dev/null
  background=
  equal "$status" $((128 + $(kill -l "$1")))
  await hung_processes_ended
}

# resumes FOLDER KEPT ARGUMENT...: the first KEPT records stay, and only the rest are measured.
resumes() {
  head -n "$2" "$1/runs.jsonl" | jq -c . >kept
  exits 0 run test.ini --resume "${@:3}"
  equal "$(grep -c ^measure calls)" $((12 - $2))
  holds "$1/runs.jsonl" 'map(.plan_index) == [range(12)] and all(.status == "ok")'
  equal "$(wc -l <"$1/runs.jsonl")" 12
  equal "$(head -n "$2" "$1/runs.jsonl" | jq -c .)" "$(cat kept)"
}

start_and_hang 3 --repetitions 2
folder=$(echo results/test-*)
equal "$(wc -l <"$folder/runs.jsonl")" 2
stop_with INT
says "run test.ini --out $folder --resume"
start_and_hang 3 --resume
stop_with TERM
start_and_hang 3 --resume
refuses "being written by another hhlab" run test.ini --resume
stop_with KILL
resumes "$folder" 6
holds "$folder/machine.json" '.[0].resumed | length == 3'
resumes "$folder" 12

# A torn line; a whole record without its newline; the zeros that a power cut can leave.
truncate -s -20 "$folder/runs.jsonl"
resumes "$folder" 11
says "runs.jsonl:12: dropping a torn last line"
sed -i '11,$d' "$folder/runs.jsonl"
truncate -s -1 "$folder/runs.jsonl"
resumes "$folder" 10
truncate -s +300 "$folder/runs.jsonl"
resumes "$folder" 12

# A limit on file size fails a write partway, as a full disk does.
(
  ulimit -f 3
  unset FAKE_LOG
  exits 1 run test.ini --out full --repetitions 2
)
says "cannot write full/runs.jsonl"
resumes full "$(jq -s length full/runs.jsonl)" --out full

# Killed before the folder was complete.
mkdir early
: >early/runs.jsonl
resumes early 0 --out early --repetitions 2

sed -i '5,$d' full/runs.jsonl
cp full/runs.jsonl before
cannot_resume() { refuses "$1" run test.ini --out full --resume "${@:2}"; }
cannot_resume "repetitions_override was 2 and is now 3" --repetitions 3
cannot_resume "shard was null" --shard 1/2
FAKE_LIBRARY=6.0 cannot_resume "the build has changed"
HWLOC_SYNTHETIC='package:7 core:3 pu:1' cannot_resume "the machine has changed"
MALLOC_CONF=narenas:1 cannot_resume "environment MALLOC_CONF (none against narenas:1)"
cp full/machine.json machine.before
jq 'del(.plan) | .commit = "2d11b89"' machine.before >full/machine.json
cannot_resume 'an earlier hiheap (commit "2d11b89") began it'
cp machine.before full/machine.json
echo 'seed = 2' >>test.ini
cannot_resume "the config has changed"
cp full/config.ini test.ini
echo '# rebuilt' >>harnesses/harness-hh
cannot_resume "the build has changed"
cp harnesses/harness-seq harnesses/harness-hh
cmp before full/runs.jsonl
sed -i '2s/^/x/' full/runs.jsonl
cannot_resume "runs.jsonl:2: not a record"
sed '2p' before >full/runs.jsonl
cannot_resume "runs.jsonl:3: this record is a repeat"
cp before full/runs.jsonl
cp -p graph.txt graph.before
echo '2 1' >graph.txt
touch -r graph.before graph.txt
cannot_resume "a graph file of the config has changed"

# A copy of the graph will do, and a machine.json that the user has edited is left alone.
cp graph.before graph.txt
echo >>full/machine.json
cp full/machine.json machine.before
resumes full 4 --out full
says "machine.json has been changed since hiheap wrote it"
cmp machine.before full/machine.json

# A graph that is replaced in the middle of a run stops it.
start_and_hang 1 --out replaced
echo '2 1' >graph.txt
kill "$(cut -d ' ' -f 2 pids)"
wait "$background" && fail "the run went on with another graph"
background=
says "is no longer the measurement that it was: graph fingerprint"
holds replaced/runs.jsonl 'map(.case) | unique == ["fib"]'

# A rebuild in the middle of a run stops it.
start_and_hang 2 --out rebuilt
echo '# rebuilt' >>harnesses/harness-stw
kill "$(cut -d ' ' -f 2 pids)"
wait "$background" && fail "the run went on with another build"
background=
says "the build has changed during the run"
equal "$(wc -l <rebuilt/runs.jsonl)" 1

# Memory that runs short during a sweep is waited for. A sanitizer cannot live under the limit.
if ! grep -qa '__[at]san_init' "$hhlab"; then
  FAKE_MEMORY=300000000 start_and_hang 1 --out short --repetitions 1
  prlimit --pid "$background" --data=200000000:
  kill "$(cut -d ' ' -f 2 pids)"
  await grep -q 'waiting up to' err
  prlimit --pid "$background" --data="$(prlimit --data --output HARD --noheadings --raw):"
  wait "$background" || true
  background=
  holds short/runs.jsonl 'length == 6 and (.[1:] | all(.status == "ok"))'
fi
