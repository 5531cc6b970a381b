#!/usr/bin/env bash
# Submits an experiment as a Slurm job array, one shard to an exclusive node, and a job that merges
# the shards when all have ended. See docs/hhlab.md.
set -euo pipefail

usage() {
  cat <<'END'
usage: submit-slurm.sh [--resume] [--repetitions N] CONFIG SHARDS DIR [SBATCH_OPTION...]

Shard I goes to DIR/shard-I, the merged report to DIR/report, and the jobs' output to DIR/logs.
The nodes must see DIR, the config and hhlab at the same paths. $HHLAB chooses another hhlab.
--resume submits the shards of an earlier DIR again; each goes on where it stopped.
END
}

refuse() {
  echo "submit-slurm.sh: $*" >&2
  exit 2
}

find_hhlab() {
  local built
  built=$(dirname "$0")/../build/bin/hhlab
  [ -x "$built" ] || built=hhlab
  realpath "$(command -v "${HHLAB:-$built}")" 2>/dev/null || refuse "no hhlab: run make, or set HHLAB"
}

# submit SCRIPT SBATCH_OPTION...: prints the job's id.
submit() {
  printf '#!/usr/bin/env bash\n%s\n' "$1" | sbatch --parsable --nodes=1 "${@:2}" | cut -d ';' -f 1
}

resume=false
run_options=()
while [ $# -gt 0 ]; do
  case $1 in
  -h | --help) usage && exit ;;
  --resume) resume=true ;;
  --repetitions)
    [ $# -gt 1 ] || refuse "--repetitions needs a value"
    run_options=("$1" "$2")
    shift
    ;;
  -*) refuse "unknown option $1; options for sbatch come after DIR" ;;
  *) break ;;
  esac
  shift
done
[ $# -ge 3 ] || refuse "$(usage)"
config=$1 shards=$2 folder=$(realpath -m -- "$3")
shift 3

[[ $shards =~ ^[1-9][0-9]*$ ]] || refuse "SHARDS is a count such as 8, not '$shards'"
[[ $folder != *\\* ]] || refuse "Slurm cannot name logs under a path with a backslash: $folder"
command -v sbatch >/dev/null || refuse "no sbatch here: run this on a cluster's login node"
if $resume; then
  [ -d "$folder/logs" ] || refuse "nothing was submitted into $folder"
elif [ -e "$folder" ] && [ -n "$(ls -A "$folder")" ]; then
  refuse "$folder is not empty; continue its run with --resume, or choose another folder"
fi
hhlab=$(find_hhlab)

# Mistakes show here, not after a night in the queue.
"$hhlab" run "$config" "${run_options[@]}" --shard "$shards/$shards" --dry-run >/dev/null
mkdir -p "$folder/logs"
logs=${folder//%/%%}/logs

# Every shard runs with --resume, so that a job which Slurm requeues goes on where it stopped.
run=$(printf '%q ' "$hhlab" run "$config" "${run_options[@]}" --resume)
shard_prefix=$(printf %q "$folder/shard-")
array=$(submit "exec $run --shard \$SLURM_ARRAY_TASK_ID/$shards --out $shard_prefix\$SLURM_ARRAY_TASK_ID" \
  --job-name=hiheap --exclusive --mem=0 --open-mode=append --output="$logs/shard-%a.log" "$@" \
  --array="1-$shards")
echo "job array $array: $shards shards into $folder"

merge=$(submit "exec $(printf '%q ' "$hhlab" report --out "$folder/report") $shard_prefix*" \
  --job-name=hiheap-report --output="$logs/report.log" "$@" --dependency="afterany:$array")
echo "job $merge: the merged report into $folder/report"
