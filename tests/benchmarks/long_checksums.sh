#!/usr/bin/env bash
# The rows of expected.tsv that are too long for `make test`.
# shellcheck source=tests/benchmarks/common.sh
. tests/benchmarks/common.sh

use_all_systems
expected_rows is_long_row
