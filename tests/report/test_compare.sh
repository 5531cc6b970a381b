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
has out 'size 30 against 40'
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
