#!/usr/bin/env bash
# --live finds the peak of live data.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh

# binary-trees has nothing left at its end, so only a collection on the way finds its peak.
for system in hh seq stw dlg; do
  directly 0 $system resident --size 100k --live
  holds '.mode == "live" and .time_s == null and (.live_bytes / 3.2e6 | . > 0.95 and . < 1.1)'
  directly 0 $system binary-trees --size 16 --workers 1 --live
  holds '.live_bytes / (2 * 24 * 131071) | . > 0.85 and . < 1.1'
done
