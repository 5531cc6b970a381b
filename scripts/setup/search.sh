# shellcheck shell=bash
# Where libraries are looked for, before the system's own folders. Sourced by setup.sh and
# configure.sh, so that what set-up finds is what the build uses. In order:
#   1. CPPFLAGS and LDFLAGS;
#   2. CPATH, C_INCLUDE_PATH and LIBRARY_PATH, which environment modules set;
#   3. PKG_CONFIG_PATH;
#   4. the prefixes in CMAKE_PREFIX_PATH, which `spack load` sets, and CONDA_PREFIX;
#   5. the private folder, PACKAGES.
# shellcheck disable=SC2034,SC2154 # set through split_flags, and for the scripts that source this

our_headers=(hwloc.h jansson.h zlib.h papi.h jemalloc/jemalloc.h mimalloc.h gc/gc.h cmocka.h)
our_pkg_config_names=(hwloc jansson zlib papi jemalloc mimalloc bdw-gc cmocka)
private_folder=$(realpath -ms "${PACKAGES:-.packages}")

# split_flags ARRAY TEXT: splits as the shell of a recipe would, less the flags that make added.
split_flags() {
  local -n words=$1
  local all word
  eval "set +u; all=($2); set -u"
  words=()
  for word in "${all[@]}"; do [[ $word == @*/configuration/*-flags ]] || words+=("$word"); done
}

# folders_after OPTION WORD...: prints the folder of each -Lfolder or -L folder.
folders_after() {
  local option=$1
  while shift && [ $# -gt 0 ]; do
    if [ "$1" = "$option" ]; then
      printf '%s\n' "${2:-}"
    elif [[ $1 == "$option"* ]]; then
      printf '%s\n' "${1#"$option"}"
    fi
  done
}

folders_in() { printf '%s\n' "${1//:/$'\n'}"; }

# add_folders ARRAY FOLDER...: naming one of the compiler's own would put it ahead of later ones.
add_folders() {
  local -n list=$1
  local folder known
  for folder in "${@:2}"; do
    [ -d "$folder" ] || continue
    folder=$(realpath -s "$folder")
    [[ ! $folder =~ ^(/usr)?/(include|lib|lib64)(/[^/]*-linux-[^/]*)?$ ]] || continue
    for known in "${list[@]}"; do [ "$known" != "$folder" ] || continue 2; done
    list+=("$folder")
  done
}

# A prefix that has none of our libraries stays out of the build.
add_prefix() {
  local header
  [ -n "$1" ] || return 0
  for header in "${our_headers[@]}"; do
    if [ -e "$1/include/$header" ] || compgen -G "$1/include/mimalloc-*/$header" >/dev/null; then
      add_folders include_folders "$1"/include{,/*-linux-*,/mimalloc-*}
      add_folders library_folders "$1"/lib{,64}{,/*-linux-*,/mimalloc-*}
      return
    fi
  done
}

add_pkg_config_folder() {
  local name flags folder
  for name in "${our_pkg_config_names[@]}"; do
    [ -f "$1/$name.pc" ] || continue
    # shellcheck disable=SC2162 # pkg-config escapes spaces with backslashes
    read -a flags < <("${PKG_CONFIG:-pkg-config}" --cflags --libs "$1/$name.pc" 2>/dev/null) || continue
    while read -r folder; do add_folders include_folders "$folder"; done < <(folders_after -I "${flags[@]}")
    while read -r folder; do add_folders library_folders "$folder"; done < <(folders_after -L "${flags[@]}")
  done
  # For a library without such a file, and for a machine without pkg-config.
  [ -z "$1" ] || add_prefix "$1/../.."
}

# Sets `compiler`, `user_cppflags`, `user_ldflags`, `include_folders` and `library_folders`.
find_search_folders() {
  local folder
  split_flags compiler "${CC:-cc}"
  split_flags user_cppflags "${CPPFLAGS:-}"
  split_flags user_ldflags "${LDFLAGS:-}"
  include_folders=() library_folders=()
  while read -r folder; do
    add_folders library_folders "$folder"
  done < <(folders_after -L "${user_ldflags[@]}" && folders_in "${LIBRARY_PATH:-}")
  while read -r folder; do
    [[ ${folder%/} != */include ]] || add_prefix "$folder/.."
  done < <(folders_after -I "${user_cppflags[@]}" && folders_after -isystem "${user_cppflags[@]}" &&
    folders_in "${CPATH:-}:${C_INCLUDE_PATH:-}")
  while read -r folder; do add_pkg_config_folder "$folder"; done < <(folders_in "${PKG_CONFIG_PATH:-}")
  while read -r folder; do add_prefix "$folder"; done < <(folders_in "${CMAKE_PREFIX_PATH:-}:${CONDA_PREFIX:-}")
  if has_private_packages; then
    add_folders include_folders "$private_folder"/root/usr/include{,/*-linux-*,/mimalloc-*}
    add_folders library_folders "$private_folder/lib"
  fi
}

has_private_packages() { [ -e "$private_folder/complete" ]; }

# preprocess: C from the standard input, with the headers that the build will see.
preprocess() { "${compiler[@]}" "${user_cppflags[@]}" "${include_folders[@]/#/-isystem}" -E -x c - 2>/dev/null; }
