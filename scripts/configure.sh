#!/usr/bin/env bash
# configure.sh FOLDER: tries the optional libraries by compiling and running the programs in probes/,
# and writes for the build:
#   compile-flags, link-flags  where the compiler looks, and where programs find shared libraries
#   libraries.mk               for each library, how to link it or why it is left out
#   library-features.h         the options that these versions have
#   log                        what the compiler and the probes said
# Every make runs this (make/configuration.mk). It does nothing unless something has changed.
set -euo pipefail
scripts=$(dirname "$0")
# shellcheck source=scripts/setup/search.sh
. "$scripts/setup/search.sh"
folder=${1:?usage: $0 FOLDER}
jemalloc_options=$scripts/../runtime/systems/malloc/jemalloc-options.txt
export LC_ALL=C
unset MALLOC_CONF LD_PRELOAD
ulimit -c 0

# Installing or removing a library changes its folder.
inputs() {
  printf '%s\n' "${compiler[*]}" "${user_cppflags[*]}" "${user_ldflags[*]}" "${CPATH:-}" "$sanitized" "${PAPI:-}"
  cat "$0" "$scripts"/probes/* "$jemalloc_options" | cksum
  stat -c '%n %y' "${include_folders[@]}" "${library_folders[@]}" \
    /usr{,/local}/{include,lib,lib64,lib/*-linux-*} 2>/dev/null || true
}

# as_response_file WORD...: in the form that the compiler reads from @FILE.
as_response_file() { [ $# = 0 ] || printf '%s\n' "$@" | sed "s/[\\\\\"'[:space:]]/\\\\&/g"; }

write_flags() {
  local flags=("${library_folders[@]/#/-L}") run_path=() path
  # An installed program has its own copy of the private folder (make/install.mk).
  # shellcheck disable=SC2016 # for the dynamic loader
  for path in "${library_folders[@]}"; do
    [ "$path" != "$private_folder/lib" ] || run_path+=('$ORIGIN'/{..,../..}/lib/hiheap/packages/lib)
    run_path+=("$path")
  done
  for path in "${run_path[@]}"; do flags+=(-Xlinker "-rpath=$path"); done
  # The older kind of run path also serves the libraries' own needs, and LD_LIBRARY_PATH cannot put
  # another version in the place of the one that was tried here.
  [ ${#flags[@]} = 0 ] || flags+=('-Wl,--disable-new-dtags')
  # conda's iconv.h hides the C library's, and needs a library of its own.
  if [[ $(printf '#include <iconv.h>\niconv_open\n' | preprocess) == *libiconv_open* ]]; then
    flags+=('-Wl,--push-state,--no-as-needed' -liconv '-Wl,--pop-state')
  fi
  as_response_file "${include_folders[@]/#/-isystem}" >"$work/compile-flags"
  as_response_file "${flags[@]}" >"$work/link-flags"
}

# Prints "-l:FILE" for each of these files in the first folder that has any. Thus a prefix's shared
# library comes before the system's static one.
library_choices() {
  local place file found=false own
  IFS=: read -ra own < <("${compiler[@]}" -print-search-dirs | sed -n 's/^libraries: =//p')
  for place in "${library_folders[@]}" /usr/local/lib{,64} "${own[@]}"; do
    for file in "$@"; do
      [ -e "$place/$file" ] || continue
      found=true
      echo "-l:$file"
      stat -L -c '%n %s %Y' "$place/$file" >>"$work/files"
    done
    ! $found || return 0
  done
}

# try PROBE LINKER_FLAG...: sets `problem` unless the probe builds and runs. A probe that objects
# prints why.
try() {
  local said status=0
  echo "== $*" >>"$work/log"
  if ! said=$("${compiler[@]}" -std=gnu11 -D_GNU_SOURCE -Werror=implicit-function-declaration -pthread \
    "${user_cppflags[@]}" "@$work/compile-flags" "$scripts/probes/$1.c" "${user_ldflags[@]}" \
    "@$work/link-flags" "${@:2}" -o "$work/probe" 2>&1); then
    problem=$(sed -n 's/.*error: \(#error \)\?//p; s/.*\(undefined reference\|cannot find\)/\1/p' <<<"$said" | head -n 1)
    problem="does not fit: ${problem:-a program that uses it does not build}"
  else
    said=$("$work/probe" 2>&1) || status=$?
    problem=
    [ $status = 0 ] || problem="does not fit: ${said:-a program that uses it ends with status $status}"
  fi
  echo "$said" >>"$work/log"
  problem=$(head -n 1 <<<"$problem" | tr -d "\"'\`\\\\\$#")
  [ -z "$problem" ]
}

# find_library PROBE HEADER OTHER_FLAGS FILE...: sets `libs`, or else `problem`.
find_library() {
  local choice others
  read -ra others <<<"$3"
  libs='' problem="is not installed; run make setup, which gets it or says how to"
  echo "#include <$2>" | preprocess >/dev/null || return 0
  problem="has a header here, but no ${*: -1}"
  for choice in $(library_choices "${@:4}"); do
    if try "$1" "$choice" "${others[@]}"; then libs="$choice $3" && return; fi
  done
}

# A sanitizer brings a malloc of its own, and hides pointers from a conservative collector.
find_baseline() {
  if $sanitized; then libs='' problem="cannot run under a sanitizer"; else find_library "$@"; fi
}

# report NAME TITLE
report() { printf 'LIBS_%s := %s\nMISSING_%s := %s\n' "$1" "$libs" "$1" "${problem:+$2 $problem}" >>"$work/libraries.mk"; }
feature() { echo "#define $*" >>"$work/library-features.h"; }

# Which options jemalloc takes depends on its version, and on the machine on which it was built.
try_jemalloc_options() {
  local spellings option accepted='' refused=''
  while read -ra spellings; do
    for option in "${spellings[@]}"; do
      if (MALLOC_CONF=abort_conf:true,$option "$work/probe" && true) &>>"$work/log"; then
        accepted+=,$option && continue 2
      fi
    done
    refused+="${refused:+, }${spellings[0]%:*}"
  done < <(grep '^[a-z]' "$jemalloc_options")
  feature "JEMALLOC_OPTIONS \"abort_conf:true$accepted\""
  feature "JEMALLOC_REFUSED_OPTIONS \"$refused\""
}

# mimalloc's options are members of an enum, which the preprocessor cannot ask about.
list_mimalloc_options() {
  local option
  for option in $(echo '#include <mimalloc.h>' | preprocess | grep -o '^ *mi_option_[a-z_]*\b' | sort -u); do
    feature "HAS_${option^^}"
  done
}

find_papi() {
  # PAPI finds libsde with dlsym, so the linker must keep it.
  local sde=('-Wl,--push-state,--no-as-needed' -lsde '-Wl,--pop-state')
  libs='' problem="was switched off by PAPI=0"
  [ "${PAPI:-}" = 0 ] || find_library papi papi.h "" libpapi.so
  report papi PAPI
  feature "PAPI_MISSING \"${problem:+PAPI $problem}\""
  if [ -n "$libs" ] && try papi-sde -lpapi "${sde[@]}"; then echo "LIBS_papi_sde := ${sde[*]}" >>"$work/libraries.mk"; fi
}

find_search_folders
sanitized=false
[[ ${CFLAGS:-} != *-fsanitize* ]] || sanitized=true
inputs=$(inputs)
[[ ! -f $folder/inputs || $(<"$folder/inputs") != "$inputs" ]] || exit 0

work=$(mktemp -d "$folder/probing.XXXXXX")
trap 'rm -rf "$work"' EXIT
touch "$work"/{files,log,library-features.h}
write_flags
find_baseline jemalloc jemalloc/jemalloc.h "-lm -ldl" libjemalloc_pic.a libjemalloc.so
report jemalloc jemalloc
[ -z "$libs" ] || try_jemalloc_options
find_baseline mimalloc mimalloc.h "" libmimalloc.a libmimalloc.so
report mimalloc mimalloc
[ -z "$libs" ] || list_mimalloc_options
find_baseline boehm gc/gc.h -ldl libgc.a libgc.so
report boehm "the Boehm collector"
find_papi
echo "LIBRARIES_FINGERPRINT := $(cat "$work"/{compile-flags,link-flags,libraries.mk,files} | cksum)" >>"$work/libraries.mk"
echo "$inputs" >"$work/inputs"

# A file that stays the same keeps its date, so that nothing is rebuilt for it.
for file in compile-flags link-flags libraries.mk library-features.h log inputs; do
  [[ -f $folder/$file && $(<"$work/$file") == "$(<"$folder/$file")" ]] || mv "$work/$file" "$folder/$file"
done
