#!/usr/bin/env bash
# scripts/choose-config.sh on made-up machines.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
export MACHINE_ROOT=$scratch/machine

# put PATH TEXT
put() {
  mkdir -p "$MACHINE_ROOT/${1%/*}"
  echo "$2" >"$MACHINE_ROOT/$1"
}

# machine CORES THREADS_PER_CORE GIGABYTES ALLOWED_CPUS
machine() {
  local cpu
  rm -rf "$MACHINE_ROOT"
  put proc/meminfo "MemTotal:       $(($3 * 10 ** 9 / 1024 + 1)) kB"
  put proc/self/status "Cpus_allowed_list:	$4"
  put proc/self/cgroup "0::/user/job"
  for ((cpu = 0; cpu < $1 * $2; cpu++)); do
    put "sys/devices/system/cpu/cpu$cpu/topology/thread_siblings_list" \
      "$(seq -s , $((cpu % $1)) "$1" $(($1 * $2 - 1)))"
  done
}

# chooses CONFIG REASON [OVERRIDE]
chooses() {
  equal "$(scripts/choose-config.sh "${3:-}" 2>"$output")" "$1"
  says "$2"
}

machine 16 1 64 0-15
chooses paper "configs/paper.ini, for 16 cores and 64 GB"
chooses smoke "smoke, as CONFIG says" smoke
put sys/fs/cgroup/user/job/memory.max max
put sys/fs/cgroup/user/job/cpu.max "max 100000"
chooses paper "16 cores and 64 GB"
put sys/fs/cgroup/user/memory.max 8000000000
put sys/fs/cgroup/user/job/cpu.max "400000 100000"
chooses quick "configs/quick.ini, for 4 cores and 8 GB"

machine 16 1 63 0-255
chooses quick "16 cores and 63 GB"
machine 8 2 128 0-15
chooses quick "8 cores and 128 GB"
machine 16 1 128 0-3,7,10-11
chooses quick "7 cores"

# Version 1 of cgroups.
machine 16 1 128 0-15
put proc/self/cgroup $'4:memory:/job\n3:cpu,cpuacct:/'
put sys/fs/cgroup/memory/memory.limit_in_bytes 9223372036854771712
put sys/fs/cgroup/memory/job/memory.limit_in_bytes 32000000000
put sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us 200000
put sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us 100000
chooses quick "2 cores and 32 GB"
