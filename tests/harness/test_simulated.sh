#!/usr/bin/env bash
# A simulated run's record and trace are in virtual time, and have no figure of the host's threads.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
trace=$scratch/trace.json

directly 0 hh msort --size 200k --grain 1000
checksum=$(jq .checksum "$record")
for system in stw dlg hh {stw,hh}-paper; do
  directly 0 "$system-sim" msort --size 200k --grain 1000 --simulate --workers 72 --trace "$trace"
  holds ".mode == \"simulated\" and .system == \"$system\" and .checksum == $checksum"
  holds '[.oversubscribed, .affinity, .pinning, .preempted_s, .counters] == [false, null, null, null, {}]'
  holds '(.simulation.time_s | add) / (72 * .time_s) | . > 0.95 and . < 1.05'
  holds '.simulation.time_s.working > 0 and .cpu_s <= (.simulation.time_s | add) * 1.001'
  # shellcheck disable=SC2016 # jq's variable
  holds '[.traceEvents[] | select(.name == "task")] | length == $runs[0].steals + 1 and
    (map(.tid) | unique | length) > 8' "$trace" --slurpfile runs "$record"
done

directly 0 hh-sim fib --size 20 --sim-costs line=100,wake=5000
holds '.simulation.costs | .line == 100 and .wake == 5000'
directly 3 hh-sim tabulate --size 10M --max-heap 32M --workers 2
holds '.mode == "simulated" and .status == "out-of-memory" and .simulation.costs.line > 0'

directly 2 hh-sim fib --sim-costs warp=1
says "--sim-costs: "
directly 2 hh-sim fib --workers 513
says "from 1 to 512"
directly 2 hh-sim operations
says "cannot be simulated"
directly 0 hh fib --size 5 --sim-costs line=1
says "--sim-costs has no effect"
