#!/usr/bin/env bash
# Submits an experiment as a Slurm job array, one shard to an exclusive node, and a job that merges
# the shards when all have ended. See docs/hhlab.md.
set -euo pipefail

usage() {
  cat <<'END'
usage: submit-slurm.sh [--resume] [--repetitions N] CONFIG SHARDS DIR [SBATCH_OPTION...]

Shard I goes to DIR/shard-I, the merged report to DIR/report, and the jobs' output to DIR/logs.
The jobs read a copy of the config in DIR/config, so later edits do not reach them.
The nodes must see DIR, the graphs and hhlab at the same paths. $HHLAB chooses another hhlab.
Unless the options say otherwise, a shard asks for all of its node's memory, and for four times
its predicted time. --resume submits the shards of an earlier DIR again; each goes on where it
stopped.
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

# given PATTERN: whether one of the user's options for sbatch matches the extended regex.
given() {
  local option
  for option in "${sbatch_options[@]}"; do [[ $option =~ $1 ]] && return; done
  return 1
}

chosen_partition() {
  local option previous='' partition=${SBATCH_PARTITION:-}
  for option in "${sbatch_options[@]}"; do
    case $previous/$option in
    -p/* | --partition/*) partition=$option ;;
    */--partition=*) partition=${option#*=} ;;
    */-p?*) partition=${option#-p} ;;
    esac
    previous=$option
  done
  echo "${partition%%,*}"
}

# The time limit of the chosen or default partition in minutes; nothing if it has none.
partition_minutes() {
  local wanted name limit
  wanted=$(chosen_partition)
  while read -r name limit; do
    if [ -n "$wanted" ]; then [ "${name%\*}" = "$wanted" ]; else [[ $name = *\* ]]; fi || continue
    if [[ $limit =~ ^((([0-9]+)-)?([0-9]+):)?([0-9]+):[0-9]+$ ]]; then
      echo $(((10#${BASH_REMATCH[3]:-0} * 24 + 10#${BASH_REMATCH[4]:-0}) * 60 + 10#${BASH_REMATCH[5]}))
    fi
    return
  done < <(sinfo --noheader --format='%P %l' 2>/dev/null)
}

# shard_minutes SECONDS: the prediction is rough, and was made for this node's cores.
shard_minutes() {
  local minutes=$(($1 * 4 / 60 + 30)) most
  most=$(partition_minutes)
  if [ -n "$most" ] && ((minutes > most)); then
    echo "The partition allows $most minutes; if a shard runs out of time, submit with --resume." >&2
    minutes=$most
  fi
  echo "$minutes"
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
sbatch_options=("$@")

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
estimate() { "$hhlab" run "$@" "${run_options[@]}" --shard "$shards/$shards" --estimate; }
field() { sed -n "s/^$1\t//p" <<<"$facts"; }
saved=("$folder"/config/*.ini)
if $resume && [ -f "${saved[0]}" ]; then
  copy=${saved[0]}
  inputs=$(<"$folder/config/input-folder")
  [ ${#run_options[@]} -gt 0 ] || read -ra run_options <"$folder/config/options"
  [ ! -f "$config" ] || cmp -s -- "$config" "$copy" ||
    echo "$config has changed since it was submitted; the jobs go on with $copy" >&2
  facts=$(estimate "$copy" --input-dir "$inputs")
else
  facts=$(estimate "$config")
  original=$(field config)
  inputs=$(realpath -- "$(dirname -- "$original")")
  name=$(basename -- "$original")
  copy=$folder/config/${name%.*}.ini
  mkdir -p "$folder/logs" "$folder/config"
  cat -- "$original" >"$copy"
  echo "$inputs" >"$folder/config/input-folder"
  echo "${run_options[*]}" >"$folder/config/options"
fi
logs=${folder//%/%%}/logs

# Slurm refuses --mem beside --mem-per-cpu, and an option would override the user's environment.
limits=()
given '^--mem(-per-[cg]pu)?(=|$)' || [ -n "${SBATCH_MEM_PER_NODE:-}${SBATCH_MEM_PER_CPU:-}" ] ||
  limits+=(--mem=0)
report_limits=()
if ! given '^(--time(=|$)|-t)' && [ -z "${SBATCH_TIMELIMIT:-}" ]; then
  limits+=("--time=$(shard_minutes "$(field seconds)")")
  report_limits+=(--time=15)
fi

# Every shard runs with --resume, so that a job which Slurm requeues goes on where it stopped.
run=$(printf '%q ' "$hhlab" run "$copy" --input-dir "$inputs" "${run_options[@]}" --resume)
shard_prefix=$(printf %q "$folder/shard-")
array=$(submit "exec $run --shard \$SLURM_ARRAY_TASK_ID/$shards --out $shard_prefix\$SLURM_ARRAY_TASK_ID" \
  --job-name=hiheap --exclusive "${limits[@]}" --open-mode=append --output="$logs/shard-%a.log" "$@" \
  --array="1-$shards")
echo "job array $array: $shards shards into $folder"
echo "The longest shard should take roughly $((($(field seconds) + 59) / 60)) min on a node like this one."

merge=$(submit "exec $(printf '%q ' "$hhlab" report --out "$folder/report") $shard_prefix*" \
  --job-name=hiheap-report "${report_limits[@]}" --output="$logs/report.log" "$@" \
  --dependency="afterany:$array")
echo "job $merge: the merged report into $folder/report"
