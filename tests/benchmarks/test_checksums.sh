#!/usr/bin/env bash
# The known answers, on every system. long_checksums.sh has every row with every worker count.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

is_short_row() { ! is_long_row "$@" && ! is_middling_row "$@"; }

use_all_systems
worker_counts=(37)
expected_rows is_middling_row
worker_counts=(2)
expected_rows is_short_row

# No row has these.
as_on_seq raytracer 100 50
as_on_seq quicksort 10001 1
use_systems seq stw dlg hh {seq,stw,hh}-paper boehm
as_on_seq collect-tree 4 100
