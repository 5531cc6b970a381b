# shellcheck shell=bash
# What a user does with an installed hiheap. Each function works in the current folder.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
# shellcheck disable=SC2034 # for the tests
project=$PWD
version=$(sed -n 's/^#define HH_VERSION "\(.*\)"/\1/p' runtime/include/hiheap.h)
unset MAKEFLAGS MFLAGS MAKELEVEL PREFIX DESTDIR LD_LIBRARY_PATH HHLAB_HARNESS_DIR
export INSTALL_PACKAGES=no XDG_CACHE_HOME=$scratch/cache PACKAGES=${PACKAGES:-$PWD/.packages}

# use_prefix PREFIX: also leaves the README's program in tree.c.
use_prefix() {
  prefix=$1
  export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
  awk '/^```/ { inside = $0 == "```c"; next } inside' "$prefix/share/doc/hiheap/README.md" >tree.c
}

# compile PACKAGE COMPILER ARGUMENT...: into ./program.
compile() {
  local flags
  # shellcheck disable=SC2162 # pkg-config escapes spaces with backslashes
  read -a flags < <(pkg-config --cflags --libs "$1")
  rm -f program
  exits 0 "${@:2}" -O2 -Wall -Wextra -Werror "${flags[@]}" -o program
}

check_readme_program() {
  equal "$(pkg-config --modversion hiheap)" "$version"
  compile hiheap "${CC:-cc}" tree.c
  HH_WORKERS=2 exits 0 ./program
  equal "$(cat "$output")" "1048575 nodes"
}

check_smoke_experiment() {
  exits 0 "$prefix/bin/hhlab" run smoke
  says msort
  local run=(results/smoke-*) planned
  planned=$(jq .planned_runs "${run[0]}/machine.json")
  equal "$(jq -s 'map(select(.status == "ok")) | length' "${run[0]}/runs.jsonl")" "$planned"
  says '"hh"' "${run[0]}/runs.jsonl"
  says usp-tree "${run[0]}/imperative.csv"
  says "</html>" "${run[0]}/report.html"
  if command -v gnuplot >/dev/null; then says "</svg>" "${run[0]}/speedup.svg"; fi
}
