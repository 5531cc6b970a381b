#!/usr/bin/env bash
# Builds the baselines against old and new libraries from conda-forge, and checks that those are the
# ones linked and recorded, that the answers are right, and that each system gets hh's pages or says
# why not. `make test-versions` runs this; VERSIONS='old' picks one set.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
if ! command -v micromamba >/dev/null; then
  skip "other versions of the libraries (micromamba is not installed)"
  exit
fi
declare -A packages=(
  [old]="libhwloc=2.4.1 bdw-gc=8.0.6 libjemalloc=5.2.1 mimalloc=3.1.5"
  [new]="libhwloc bdw-gc libjemalloc mimalloc papi"
)
systems=(hh jemalloc mimalloc boehm)
unset CONDA_PREFIX CMAKE_PREFIX_PATH PKG_CONFIG_PATH
scripts/build-folder.sh claim "${BUILD:=build}" versions

version_of() { jq -r --arg name "$1" 'select(.name == $name) | .version' "$prefix"/conda-meta/"$1"-*.json; }

# measure SYSTEM ARGUMENT...: leaves the record in $scratch/SYSTEM.
measure() {
  "$build/bin/hhlab" exec "${@:2}" --system "$1" --prime 0 --cache-dir "$scratch" --json >"$scratch/$1" 2>"$output" || true
  equal "$1 ${*:2}: $(jq -r .status "$scratch/$1")" "$1 ${*:2}: ok"
}

# is_linked SYSTEM LIBRARY PACKAGE [NAME_IN_RECORD]
is_linked() {
  says "=> $prefix/lib/$2.so" <(ldd "$build/libexec/hiheap/harness-$1")
  [ $# = 3 ] || equal "$(jq -r .library "$scratch/$1")" "$4 $(version_of "$3")"
}

for set in ${VERSIONS:-old new}; do
  build=$BUILD/versions/$set
  prefix=$(realpath -ms "$build-prefix")
  # shellcheck disable=SC2086 # a list of packages
  [ -d "$prefix" ] || micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
    ${packages[$set]:?the sets are old and new}
  # Two ways of naming a prefix.
  if [ "$set" = old ]; then setting=CONDA_PREFIX=$prefix; else setting=PKG_CONFIG_PATH=$prefix/lib/pkgconfig; fi
  echo "building in $build, with $setting"
  make --silent BUILD="$build" "$setting" "$build/bin/hhlab" "${systems[@]/#/$build/libexec/hiheap/harness-}"

  for run in "msort-pure --size 300k" "tourney --size 300k" "usp-tree --size 20k" "binary-trees --size 14" "map --size 3e7"; do
    for system in "${systems[@]}"; do
      # shellcheck disable=SC2086 # a list of arguments
      measure "$system" $run --workers 3
      equal "$(jq .checksum "$scratch/$system")" "$(jq .checksum "$scratch/hh")"
    done
  done
  is_linked hh libhwloc libhwloc
  is_linked jemalloc libjemalloc libjemalloc jemalloc
  is_linked mimalloc libmimalloc mimalloc mimalloc
  is_linked boehm libgc bdw-gc bdwgc
  [ "$set" = old ] || is_linked hh libpapi papi

  # In small pages, map's result alone takes 58,000 faults.
  for system in "${systems[@]}"; do
    jq -r --arg set "$set" '"\($set): \(.library // .system) takes \(.page_faults) page faults on map", .page_note // empty' "$scratch/$system"
    equal "$system: $(jq --slurpfile hh "$scratch/hh" '.page_faults < $hh[0].page_faults + 5000 or .page_note != null' "$scratch/$system")" "$system: true"
  done
done
