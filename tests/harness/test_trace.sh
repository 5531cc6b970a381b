#!/usr/bin/env bash
# --trace writes the Chrome trace event format, and agrees with the record.
# shellcheck source=tests/harness/common.sh
. tests/harness/common.sh
trace=$scratch/trace.json

# shellcheck disable=SC2016 # jq's variables
definitions='
  def named($name): [.traceEvents[] | select(.name == $name)];
  def nanoseconds: . * 1000 | round;
  def well_formed: (.name | type) == "string" and .pid == 1 and
    if .ph == "M" then (.args.name | type) == "string"
    elif .ph == "X" then .ts >= 0 and .dur >= 0 and .tid >= 1
    elif .ph == "i" then .ts >= 0 and .s == "t" and .tid >= 1
    else .ph == "C" and .ts >= 0 and .args.bytes >= 0 end;
  # Viewers drop a slice that overlaps another of its thread without lying inside it.
  def nested: map({from: (.ts | nanoseconds), to: ((.ts | nanoseconds) + (.dur | nanoseconds))})
    | sort_by(.from, -.to)
    | reduce .[] as $slice ({open: [], ok: true};
        .open |= map(select(. > $slice.from)) | .ok = (.ok and all(.open[]; . >= $slice.to))
        | .open += [$slice.to])
    | .ok;'

traced() { holds "$definitions \$runs[0] as \$run |"$'\n'"$1" "$trace" --slurpfile runs "$record"; }

# shellcheck disable=SC2016
trace_of() {
  measure 0 "$@" --trace "$trace"
  traced 'all(.traceEvents[]; well_formed)'
  traced '[.traceEvents[] | select(.ph == "X")] | group_by(.tid) | all(nested)'
  traced 'all(.traceEvents[]; (.ts // 0) + (.dur // 0) <= $run.time_s * 1e6 + 0.01)'
  traced '(named("thread_name") | length) == $run.workers'
  traced '(named("steal") | length) == $run.steals and (named("task") | length) == $run.steals + 1'
  traced '(named("collection") | length) == ($run.collections // 0)'
  # Where heaps are merged, each chunk that a merged heap takes later is an event too.
  traced '(named("promotion") | map(.args.count) | add // 0) as $events | ($run.promotions // 0) |
    if $run.system == "hh-paper" then $events == . else $events >= . end'
  traced '(named("promotion") | map(.args.bytes) | add // 0) == ($run.promoted_bytes // 0)'
}

for system in hh hh-paper; do
  trace_of operations --size 20k --workers 2 --system $system
  holds '.steals > 0 and .promotions > 0'
done
trace_of binary-trees --size 14 --workers 1
for system in stw dlg hh-paper hh boehm; do
  built $system || continue
  trace_of binary-trees --size 16 --workers 3 --system $system
  holds '.collections > 0 and .pauses.count >= .collections'
  holds '(.pauses.histogram | add) == .pauses.count and .pauses.max_s <= .time_s'
done

exits 2 "$hhlab" exec fib --size 20 --trace /dev/full
says "--trace: cannot write /dev/full: No space left"
