#!/usr/bin/env bash
# Installs the current build, uses it from another folder, and removes it. release.sh does the like
# from a tarball and a clone.
# shellcheck source=tests/install/common.sh
. tests/install/common.sh

project_pkg_config_path=${PKG_CONFIG_PATH:-}
in_project() { PKG_CONFIG_PATH=$project_pkg_config_path make -C "$project" BUILD="${BUILD:-build}" "$@"; }
foreign_symbols() { nm --defined-only "$@" | awk 'NF == 3 && $3 !~ /^hh_/ { print $3 }'; }

hwloc_flags=$(realpath "${BUILD:-build}/configuration/link-flags")
mkdir "$scratch/work"
cd "$scratch/work"
exits 2 in_project install PREFIX=relative
says "PREFIX must be an absolute path"

# As a packager does it: staged under DESTDIR, then moved to the prefix.
target="$scratch/R&D tools"
exits 0 in_project install DESTDIR="$scratch/stage" PREFIX="$target"
check "DESTDIR was ignored" [ ! -e "$target" ]
mv "$scratch/stage$target" "$target"
use_prefix "$target"

check_readme_program
says "libhiheap.so.${version%.*}]" <(readelf --dynamic program)
HH_STATS=1 exits 0 ./program 10
says "collections"
HH_WORKERS=many exits 2 ./program
says HH_WORKERS
HH_MAX_HEAP=16M exits 3 ./program 22

for library in hiheap hiheap-check; do
  says hh_run <(nm --dynamic --defined-only "$prefix/lib/lib$library.so")
  equal "$(foreign_symbols --dynamic "$prefix/lib/lib$library.so")" ""
  equal "$(foreign_symbols --extern-only "$prefix/lib/lib$library.a")" ""
done

exits 0 "${CC:-cc}" -O2 -I"$prefix/include" tree.c "$prefix/lib/libhiheap.a" "@$hwloc_flags" -lhwloc -pthread -o static
lacks libhiheap <(readelf --dynamic static)
exits 0 ./static 10
says "1023 nodes"

# The checking build runs the program, and catches it once its roots are taken out.
compile hiheap-check "${CC:-cc}" tree.c
HH_WORKERS=2 exits 0 ./program 8
says "255 nodes"
grep -v HH_ROOTS tree.c >rootless.c
compile hiheap-check "${CC:-cc}" rootless.c
ulimit -c 0
check "a missed root went unnoticed" not env HH_WORKERS=1 ./program 8 2>"$output"
says "root"

check_options_from_code() {
  compile hiheap "$@" "$project/tests/install/options.c"
  HH_WORKERS=1 exits 0 ./program
  says "hiheap $version, 3 workers, collected, read 42"
  says "collections"
  exits 3 ./program too-much
}
check_options_from_code "${CC:-cc}" -std=c11 -pedantic
if command -v c++ >/dev/null; then
  check_options_from_code c++ -std=c++11 -pedantic -x c++
else
  skip "the headers in C++ (c++ is not installed)"
fi

check_smoke_experiment
says ".TH HHLAB 1" "$prefix/share/man/man1/hhlab.1"
if command -v groff >/dev/null; then
  exits 0 groff -t -man -ww -z -Tutf8 "$prefix/share/man/man1/hhlab.1"
  equal "$(cat "$output")" ""
fi

touch "$prefix/lib/libother.so"
exits 0 in_project uninstall PREFIX="$target"
equal "$(find "$target" ! -type d -o -name '*hiheap*')" "$prefix/lib/libother.so"
