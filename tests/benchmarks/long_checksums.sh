#!/usr/bin/env bash
# Every row of expected.tsv on every system, with 1, 2 and 37 workers.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

use_all_systems
expected_rows true
