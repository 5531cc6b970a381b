#!/usr/bin/env bash
# A library in a prefix comes before the system's, however the prefix is named, and one that does not
# fit is left out with the reason.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
unset CPPFLAGS LDFLAGS CFLAGS PKG_CONFIG_PATH CMAKE_PREFIX_PATH CONDA_PREFIX CPATH C_INCLUDE_PATH LIBRARY_PATH
export PACKAGES=$scratch/none
configuration=$scratch/build/configuration

# mimalloc_in PREFIX HEADER_VERSION LIBRARY_VERSION: as much of it as the probe asks for.
mimalloc_in() {
  mkdir -p "$1"/{include,lib/pkgconfig}
  cat >"$1/include/mimalloc.h" <<END
#include <stdbool.h>
#include <stdlib.h>
#define MI_MALLOC_VERSION $2
enum {
  mi_option_use_numa_nodes
};
int mi_version(void);
#define mi_manage_os_memory NULL
#define mi_option_set_default(option, value)
#define mi_thread_init()
#define mi_malloc_small malloc
#define mi_free free
END
  echo "int mi_version(void) { return $3; }" | "${CC:-cc}" -shared -fPIC -x c - -o "$1/lib/libmimalloc.so"
}

# first_folders VARIABLE=VALUE...: the first place for headers, and the first for libraries.
first_folders() {
  # shellcheck disable=SC2016 # for the inner shell
  env "$@" bash -euc '. scripts/setup/search.sh && find_search_folders &&
    echo "${include_folders[0]:-} ${library_folders[0]:-}"'
}

one="$scratch/a prefix" other=$scratch/other
mimalloc_in "$one" 901 901
mimalloc_in "$other" 902 903
for setting in "CPPFLAGS=-I'$one/include'" "CPPFLAGS=-isystem '$one/include'" "CPATH=/usr/include:$one/include" \
  "C_INCLUDE_PATH=$one/include" "PKG_CONFIG_PATH=$scratch:$one/lib/pkgconfig" "CMAKE_PREFIX_PATH=/usr:$one:$other"; do
  equal "$(first_folders "$setting" CONDA_PREFIX="$other")" "$one/include $one/lib"
done
equal "$(first_folders CONDA_PREFIX="$one")" "$one/include $one/lib"
equal "$(first_folders CONDA_PREFIX="$scratch")" " "

if command -v pkg-config >/dev/null; then
  printf '%s\n' "Name: m" "Description: m" "Version: 9" "Cflags: -I$other/include" "Libs: -L$other/lib" >"$scratch/mimalloc.pc"
  equal "$(first_folders PKG_CONFIG_PATH="$scratch")" "$other/include $other/lib"
else
  skip "a .pc file outside its prefix (pkg-config is not installed)"
fi

# The probe runs, so the shared library is found at run time too.
mkdir -p "$other/include/gc"
touch "$other/include/gc/"gc_{inline,mark}.h "$other/lib/libgc.so"
printf '#define GC_VERSION_MAJOR 7\n' >"$other/include/gc/gc.h"
exits 0 make BUILD="$scratch/build" CMAKE_PREFIX_PATH="$one:$other" PAPI=0 "$scratch/build/libexec/hiheap/harness-boehm.missing"
says "LIBS_mimalloc := -l:libmimalloc.so" "$configuration/libraries.mk"
says "Leaving out boehm"
says "version 7.6 or later is needed" "$scratch/build/libexec/hiheap/harness-boehm.missing"
says "PAPI=0" "$configuration/library-features.h"

# Another environment is noticed.
exits 0 make BUILD="$scratch/build" CONDA_PREFIX="$other" PAPI=0 "$scratch/build/libexec/hiheap/harness-mimalloc.missing"
says "its header is of version 902, and its library of 903"
