#!/usr/bin/env bash
# Copies an installation into a prefix, and removes it again, with a list of its files and their
# checksums. A file is replaced or removed only if we wrote it and nobody has changed it since.
#   installed-files.sh install FROM ROOT
#   installed-files.sh uninstall ROOT
set -euo pipefail
shopt -s nullglob
list=share/hiheap/installed-files
declare -A written # the checksum of each path, as we wrote it

say() { echo "$action: $*" >&2; }
refuse() {
  say "$*"
  exit 2
}

# checksums PATH...: prints "CHECKSUM PATH" for each that exists. That of a link is of its text.
checksums() {
  local path files=()
  for path in "$@"; do
    if [ -L "$path" ]; then
      echo "link-$(readlink "$path" | cksum | tr ' ' -) $path"
    elif [ -f "$path" ]; then
      files+=("$path")
    elif [ -e "$path" ]; then
      echo "no-file $path"
    fi
  done
  [ ${#files[@]} = 0 ] || cksum -- "${files[@]}" | sed 's/ /-/'
}

# read_checksums TABLE
read_checksums() {
  local -n table=$1
  local sum path
  # shellcheck disable=SC2034 # the caller's
  while read -r sum path; do [[ -z $path || $path == /* || $path == *../* ]] || table["$path"]=$sum; done
}

# Release 0.1.0 kept no list, so its files are known by name.
read_list() {
  if [ -f $list ]; then
    read_checksums written <$list
  elif grep -qs '^Description: Nested fork/join' lib/pkgconfig/hiheap.pc; then
    read_checksums written < <(checksums bin/hhlab include/hiheap.h include/hiheap/*.h lib/libhiheap{,-check}.{a,so*} \
      lib/pkgconfig/hiheap{,-check}.pc libexec/hiheap/{graph-info,harness-*} share/man/man1/hhlab.1 \
      share/doc/hiheap/{LICENSE,README.md,docs/*.md} share/hiheap/configs/{ablation,paper,quick,reference,smoke}.ini)
  fi
}

# remove_unchanged PATH...
remove_unchanged() {
  local path unchanged=()
  local -A present
  read_checksums present < <(checksums "$@")
  for path in "${!present[@]}"; do
    if [ "${present[$path]}" = "${written[$path]}" ]; then unchanged+=("$path"); else say "keeping $root/$path, which has been changed"; fi
  done
  rm -f -- "${unchanged[@]}"
}

remove_empty_folders() {
  local folder
  for folder in {include,lib,libexec,share,share/doc}/hiheap; do
    [ ! -d "$folder" ] || find "$folder" -type d -empty -delete
  done
}

install_files() {
  local paths path obsolete=() copied=()
  local -A new present
  mapfile -t paths < <(find "$from" ! -type d -printf '%P\n')
  read_checksums new < <(cd "$from" && checksums "${paths[@]}")
  read_checksums present < <(checksums "${paths[@]}")
  for path in "${paths[@]}"; do
    if [[ -z ${present[$path]:-} || ${present[$path]} == "${written[$path]:-}" ]]; then
      copied+=("$path")
    elif [ "${present[$path]}" = "${new[$path]}" ]; then
      continue
    elif [[ -n ${written[$path]:-} && $path == share/* ]]; then
      say "keeping $root/$path, which has been changed"
    else
      refuse "$root/$path is not as we installed it, and would be overwritten; move it away. Nothing was installed."
    fi
  done
  for path in "${!written[@]}"; do [ -n "${new[$path]:-}" ] || obsolete+=("$path"); done

  # Unlinking first leaves a program that is running its old file.
  (cd "$from" && printf '%s\0' "${copied[@]}" |
    xargs -0 -r cp --no-dereference --parents --remove-destination -t "$root" --)
  remove_unchanged "${obsolete[@]}"
  mkdir -p "${list%/*}"
  for path in "${paths[@]}"; do echo "${new[$path]} $path"; done | sort -k 2 >$list.new
  mv $list.new $list
  remove_empty_folders
}

action=${1:-}
umask 022
case $action/$# in
install/3)
  from=$(realpath "$2") root=$(realpath -m "$3")
  mkdir -p "$root" && cd "$root"
  read_list
  install_files
  ;;
uninstall/2)
  root=$2
  cd "$root" 2>/dev/null || refuse "there is no folder $root"
  read_list
  set +u # an empty table counts as unset
  [ ${#written[@]} -gt 0 ] || { say "hiheap is not installed in $root" && exit; }
  remove_unchanged "${!written[@]}"
  rm -f $list
  remove_empty_folders
  echo "Removed hiheap from $root"
  ;;
*) refuse "usage: $0 install FROM ROOT, or uninstall ROOT" ;;
esac
