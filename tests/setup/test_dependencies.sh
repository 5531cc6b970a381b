#!/usr/bin/env bash
# In every folder of objects, one is out of date once a header that it includes has changed.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
unset OUTER_BUILD
work=$scratch/work
in_work() { make BUILD="$work" PAPI=0 CFLAGS=-O0 CPPFLAGS= LDFLAGS= "$@"; }

# follows HEADER OBJECT
follows() {
  exits 0 in_work "$work/$2"
  exits 0 in_work --dry-run "$work/$2"
  lacks "-o $work/$2"
  exits 0 in_work --dry-run --what-if="$1" "$work/$2"
  says "-o $work/$2"
}

follows lab/support/number.h obj/lab/support/number.o
follows runtime/scheduler/jobs.h flavours/hh/runtime/scheduler/jobs.o
follows runtime/include/hiheap.h bench/hh/benchmarks/fib.o
follows runtime/include/hiheap.h tests/simulation/test_costs.o
