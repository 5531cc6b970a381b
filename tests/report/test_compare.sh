#!/usr/bin/env bash
# shellcheck source=tests/report/common.sh
source tests/report/common.sh

small_run base 1.00 1.01 1.02 1.03
small_run slow 1.20 1.21 1.22 1.23
small_run noisy 0.90 1.20 1.30 1.40

expect 0 compare base slow --format csv
has out 'fib,hh,1,1.015,1.215,1.19704,1.16505,1.23,97.1429,slower'
has out 'fib,seq,1,2,2,1,1,1,97.1429,same'
expect 1 compare base slow --fail-on-regression
has err '1 regression'
expect 0 compare base slow --fail-on-regression --threshold 25%
expect 0 compare slow base --fail-on-regression
has out '1 faster, 1 same.'
expect 0 compare base noisy --fail-on-regression
has out '1 same, 1 unclear.'

small_run few 9 9
expect 0 compare base few
has out '2 too few runs.'
refused 'no row could be judged' compare base few --fail-on-regression

changed() {
  small_run changed 1.00 1.01 1.02 1.03
  sed -i "$1" changed/runs.jsonl
}
changed '2s/"ok"/"crashed"/'
expect 1 compare base changed --fail-on-regression
has out '1 now fails'
changed 's/"ab"/"cd"/'
expect 1 compare base changed --fail-on-regression
has out '2 other answer'
changed 's/"size":30/"size":40/'
expect 0 compare base changed
has out '2 not comparable'
has out 'size (30 against 40)'
changed '/"seq"/d'
sed -i 's/"cores":2/"cores":4/' changed/machine.json
expect 0 compare base changed
has out 'Only in A: fib (seq).'
has out 'the machines differ in cores (2 against 4)'
changed 's/fib/map/'
refused 'in common' compare base changed

refused 'usage:' compare base
refused '--threshold needs a number' compare base slow --threshold much
refused '--format is text' compare base slow --format xml

# What differs is listed.
changed 's/}$/,"warmup":3,"environment":{"MALLOC_CONF":"narenas:1"}}/'
sed -i 's/}/,"commit":"bbb","libraries":{"jemalloc":"5.3.0"}}/' changed/machine.json
small_run first 1.00 1.01 1.02 1.03
sed -i 's/}$/,"warmup":0,"environment":{}}/' first/runs.jsonl
sed -i 's/}/,"commit":"aaa","libraries":{"jemalloc":"5.2.1"}}/' first/machine.json
expect 0 compare first changed --fail-on-regression --format md
has out 'The builds differ in commit (aaa against bbb), libraries jemalloc (5.2.1 against 5.3.0).'
has out 'The settings differ in warmup (0 against 3), for fib.'
has out 'environment MALLOC\_CONF (none against narenas:1)'

# The gate does not pass on what it has not seen.
changed '/"hh"/d'
refused 'could hide in fib (hh on 1 worker): missing in B' compare base changed --fail-on-regression
changed '/"hh"/s/"ok"/"skipped"/'
refused 'missing in B' compare base changed --fail-on-regression
changed '4d; 6d; 8d'
refused 'fib (hh on 1 worker): too few runs' compare base changed --fail-on-regression
changed ''
sed -i 's/}/,"planned_runs":24}/' changed/machine.json
refused 'the 16 planned runs that B lacks' compare base changed --fail-on-regression

# A failure in A excuses neither wrong answers nor more failures in B.
small_run flaky 1.00 1.01 1.02 1.03 1.04
sed -i '2s/"ok"/"timeout"/' flaky/runs.jsonl
expect 0 compare flaky base --fail-on-regression
changed '/"hh"/s/"ok"/"wrong"/'
expect 1 compare flaky changed --fail-on-regression
has err '1 regression: fib (hh on 1 worker)'
changed '2s/"ok"/"crashed"/; 4s/"ok"/"crashed"/'
expect 1 compare flaky changed --fail-on-regression

# A mean says which rows it lacks.
small_run both 1.00 1.01 1.02 1.03
sed 's/fib/map/' base/runs.jsonl >>both/runs.jsonl
expect 0 compare both slow --format md
has out "| hh | 1 | the paper's | 1 | 1.197\\* | 0 | 1 | map |"
