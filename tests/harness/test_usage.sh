#!/usr/bin/env bash
# Bad usage exits 2 and names the cause, from hhlab and from a harness started by hand.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

# refused MESSAGE ARGUMENT...
refused() {
  exits 2 "$harnesses/harness-hh" "${@:2}"
  says "$1"
  exits 2 "$hhlab" exec "${@:2}"
  says "$1"
}

refused "'fob'" fob
refused "--sise" fib --sise 3
refused "--size needs a value" fib --size
refused "--size is given twice" fib --size 3 --size 4
refused "--size: 'ten'" fib --size ten
refused "--size: '-1'" fib --size -1
refused "--size: '1e30'" tabulate --size 1e30
refused "--grain: '0'" fib --grain 0
refused "--workers: '0'" fib --workers 0
refused "--workers: '4097'" fib --workers 4097
refused "--max-heap: '0' must be above 0" fib --max-heap 0
refused "--max-heap: 'lots'" fib --max-heap lots
refused "--prime: 'some'" fib --prime some
refused "'warp'" fib --policy warp=off
refused "huge-pages=off" fib --policy huge-pages
refused "PAPI_TOT_INS is named twice" fib --events PAPI_TOT_INS,PAPI_TOT_INS
refused "--span needs one worker" fib --span --workers 2
refused "fib reads no graph" fib --graph inputs/kite.txt
refused "exclude each other" usp --graph inputs/kite.txt --directed --undirected
refused "needs --graph" usp --graph-format metis
refused "power of two" strassen --size 100
refused "--trace: cannot write" fib --size 1 --trace "$scratch/absent/trace.json"

# refused_by SYSTEM MESSAGE ARGUMENT...
refused_by() {
  directly 2 "$1" "${@:3}"
  says "$2"
}

refused_by hh "needs --graph" usp --graph-columns 1,2
refused_by hh "--pin: 'maybe'" fib --pin maybe
refused_by hh "--cpus: " fib --cpus 3-x
refused_by hh "--iterations: '0'" fib --iterations 0
for factor in 0 -1 nan 1,5 ''; do
  refused_by hh "--scale-work: '$factor'" fib --scale-work "$factor"
done
refused_by hh "exclude each other" fib --live --span
refused_by hh-paper "--live needs one of" fib --live
refused_by hh "needs harness-hh-sim" fib --simulate

exits 2 "$harnesses/harness-hh"
says "usage:"
exits 2 "$hhlab" exec fib --system seq --workers 2
says "seq needs one worker"
if built jemalloc; then
  exits 2 "$hhlab" exec fib --system jemalloc --max-heap 1G
  says "has no heap limit"
fi
