#!/usr/bin/env bash
# Runs the smoke experiment through scripts/submit-slurm.sh on a real single-node Slurm. The
# cluster lives in namespaces of its own: its only network is loopback, and it ends with this test.
if [ $$ != 1 ]; then
  for program in slurmctld slurmd sbatch munged ip unshare jq; do
    command -v "$program" >/dev/null ||
      { echo "no $program: run as root, with slurm-wlm, munge, iproute2 and jq" >&2 && exit 2; }
  done
  exec unshare --net --uts --pid --fork --kill-child --mount-proc "$0"
fi
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh

hostname localhost
ip link set lo up
# Slurm resolves names with AI_ADDRCONFIG, which wants an address other than 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

mkdir state spool
export SLURM_CONF=$scratch/slurm.conf HHLAB=$hhlab XDG_CACHE_HOME=$scratch/cache
cat >"$SLURM_CONF" <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$scratch/munge.socket
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SchedulerParameters=batch_sched_delay=0,sched_interval=1
$(slurmd -C | head -n 1) NodeAddr=127.0.0.1
PartitionName=test Nodes=ALL Default=YES MaxTime=20
END
mungekey --create --keyfile=munge.key
munged --force --socket="$scratch/munge.socket" --key-file="$scratch/munge.key" \
  --pid-file="$scratch/munged.pid" --log-file="$scratch/munged.log" --seed-file="$scratch/munged.seed" 2>err
slurmctld -D >>err 2>&1 &
slurmd -D >>err 2>&1 &

node_is_idle() { [ "$(sinfo --noheader --format=%t 2>>err)" = idle ]; }
queue_is_empty() { [ -z "$(squeue --noheader)" ]; }
submit() { "$project/scripts/submit-slurm.sh" "$@" >out 2>>err; }
await node_is_idle

run="it's 100% \$HOME"
submit smoke 3 "$run" --mem-per-cpu=1
cat out
await queue_is_empty
equal "$(scontrol --oneliner show jobs | grep 'JobName=hiheap ' | grep 'JobState=COMPLETED' |
  grep -c 'OverSubscribe=NO')" 3
equal "$(scontrol --oneliner show jobs | grep -c 'TimeLimit=00:20:00')" 3
cat "$run"/shard-*/runs.jsonl >all
planned=$("$hhlab" run smoke --dry-run 2>>err | wc -l)
holds all "map(.plan_index) | sort == [range($planned)]"
[ -s "$run/report/report.html" ] || fail "no merged report: $(cat "$run/logs/report.log")"
says msort "$run/report/imperative.csv"
says fib "$run/report/pure.csv"

submit smoke 3 "$run" && fail "a second submission was let into the same folder"
submit smok 3 other && fail "a misspelt config was submitted"

# A shard that was cut short is completed, and the others repeat nothing.
cp "$run/shard-1/runs.jsonl" before
sed -i '5,$d' "$run/shard-2/runs.jsonl"
submit --resume smoke 3 "$run"
await queue_is_empty
cmp before "$run/shard-1/runs.jsonl"
cat "$run"/shard-*/runs.jsonl >all
holds all "map(.plan_index) | sort == [range($planned)]"
echo "$planned runs in 3 shards on $(sinfo --version)"
