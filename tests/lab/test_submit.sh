#!/usr/bin/env bash
# What submit-slurm.sh asks of sbatch, here a stand-in that keeps its options and scripts.
# tests/lab/slurm.sh tries a real Slurm.
# shellcheck source=tests/lab/common.sh
. tests/lab/common.sh
use_fake_harnesses
export HHLAB=$hhlab PATH=$scratch/slurm:$PATH
unset "${!SBATCH_@}"
mkdir slurm 'my configs'
cat >slurm/sbatch <<'END'
#!/bin/sh
case $* in *--array*) job=shards ;; *) job=merge ;; esac
echo "$*" >$job.options
cat >$job.sh
echo 7
END
printf '#!/bin/sh\necho "short 10:00"; echo "long* 2-00:00:00"; echo "open infinite"\n' >slurm/sinfo
chmod +x slurm/*

submit() { "$project/scripts/submit-slurm.sh" "$@" >out 2>err || fail "submit-slurm.sh $* failed"; }
config '[experiment]' 'benchmarks = fib, usp' 'systems = seq' 'seed = 5' '[usp]' 'graph = g.txt'
mv test.ini 'my configs/mine.conf'
echo '1 2' >'my configs/g.txt'

submit --repetitions 1 'my configs/mine.conf' 2 run
says "--exclusive --mem=0 --time=30 " shards.options
says "--time=15 " merge.options

# The jobs read the config as it was submitted, and find the graph beside the original.
sed -i 's/seed = 5/seed = 6/' 'my configs/mine.conf'
SLURM_ARRAY_TASK_ID=2 bash shards.sh >out 2>err || fail "the job failed"
says "usp --workers 1 --seed 5 --graph $scratch/my configs/g.txt" calls
submit --resume 'my configs/mine.conf' 2 run
says "has changed since it was submitted"
SLURM_ARRAY_TASK_ID=1 bash shards.sh >out 2>err || fail "the job failed"
holds <(cat run/shard-*/machine.json) 'length == 2 and .[0].plan_id == .[1].plan_id
  and all(.config_name == "mine" and .repetitions_override == 1)'

submit 'my configs/mine.conf' 1 own-limits --mem-per-cpu=2G -t 5
lacks --mem=0 shards.options
lacks --time= shards.options
submit 'my configs/mine.conf' 1 capped -p short
says "--time=10 " shards.options
says "The partition allows 10 minutes"
echo 'warmup = 20' >>'my configs/mine.conf'
submit --repetitions 10000 'my configs/mine.conf' 1 capped-by-default
says "--time=2880 " shards.options
