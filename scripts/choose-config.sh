#!/usr/bin/env bash
# Prints the config for `make bench`, and says why: the argument if there is one, else the largest
# that suits the cores and memory which this process may use.
set -euo pipefail
paper_cores=16 paper_gigabytes=64
# The tests put made-up machines here.
root=${MACHINE_ROOT:-}

count_physical_cores() {
  local ranges range cpu siblings
  local -A seen=()
  IFS=, read -ra ranges < <(awk '/^Cpus_allowed_list:/ { print $2 }' "$root/proc/self/status")
  for range in "${ranges[@]}"; do
    for ((cpu = ${range%-*}; cpu <= ${range#*-}; cpu++)); do
      siblings=$root/sys/devices/system/cpu/cpu$cpu/topology/thread_siblings_list
      # The mask can name processors that are offline or absent.
      [ ! -r "$siblings" ] || seen[$(<"$siblings")]=1
    done
  done
  if [ ${#seen[@]} -gt 0 ]; then echo ${#seen[@]}; else nproc; fi
}

# The folders of our cgroups and of their ancestors, whose limits bind us too.
cgroup_folders() {
  local controllers path
  [ -r "$root/proc/self/cgroup" ] || return 0
  while IFS=: read -r _ controllers path; do
    path=${path%/}
    while echo "$root/sys/fs/cgroup/$controllers$path" && [ -n "$path" ]; do path=${path%/*}; done
  done <"$root/proc/self/cgroup"
}

# contents FILE...: those that exist, on one line.
contents() { { cat "$@" 2>/dev/null || true; } | paste -s -d ' '; }

if [ -n "${1:-}" ]; then
  echo "Config: $1, as CONFIG says" >&2
  echo "$1"
  exit
fi

cores=$(count_physical_cores)
bytes=$(($(awk '/^MemTotal:/ { print $2 }' "$root/proc/meminfo") * 1024))
while read -r folder; do
  read -r limit < <(contents "$folder"/memory.{max,limit_in_bytes})
  if [[ $limit =~ ^[0-9]+$ ]] && ((limit < bytes)); then bytes=$limit; fi
  read -r quota period < <(contents "$folder"/cpu.{max,cfs_quota_us,cfs_period_us})
  if [[ $quota =~ ^[0-9]+$ ]] && ((quota / period < cores)); then cores=$((quota / period)); fi
done < <(cgroup_folders)
gigabytes=$((bytes / 10 ** 9))

config=quick
if ((cores >= paper_cores && gigabytes >= paper_gigabytes)); then config=paper; fi
echo "Config: configs/$config.ini, for $((cores > 0 ? cores : 1)) cores and $gigabytes GB" \
  "(paper needs $paper_cores and $paper_gigabytes; CONFIG=name overrides)" >&2
echo "$config"
