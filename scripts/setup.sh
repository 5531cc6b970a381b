#!/usr/bin/env bash
# setup.sh [--again] GROUP...: gets what is missing of some groups of packages.txt, from apt or dnf.
# Root installs it; anyone else gets it unpacked in a private folder. INSTALL_PACKAGES=system, private
# or no decides otherwise. Fails only if a required package is still missing. --again also tries the
# optional packages that could not be had last time.
set -euo pipefail
scripts=$(realpath "$(dirname "$0")")
table=$scripts/packages.txt
# shellcheck source=scripts/setup/search.sh
. "$scripts/setup/search.sh"
# shellcheck source=scripts/setup/private.sh
. "$scripts/setup/private.sh"
PATH=$PATH:$private_folder/bin

say() { printf 'setup: %s\n' "$*" >&2; }
refuse() {
  say "$*"
  exit 2
}

has_program() { command -v "$1" >/dev/null; }

# has_header HEADER [CONDITION]
has_header() {
  if [ $# = 1 ]; then
    printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1"
  else
    printf '#include <%s>\n#if !(%s)\n#error\n#endif\n' "$@"
  fi | preprocess >/dev/null
}

probe_compiler() { has_program "${compiler[0]}"; }
probe_hwloc() { has_header hwloc.h 'HWLOC_API_VERSION >= 0x020100'; }
probe_jansson() { has_header jansson.h 'JANSSON_VERSION_HEX >= 0x020b00'; }
probe_aarch64_libc() { echo '#include <pthread.h>' | aarch64-linux-gnu-gcc -E -x c - &>/dev/null; }
probe_clang_runtime() {
  has_program clang && compgen -G "$(clang -print-runtime-dir)/libclang_rt.fuzzer*" >/dev/null
}

is_present() {
  case $1 in
  probe_*) "$1" ;;
  *.h) has_header "$1" ;;
  *) has_program "$1" ;;
  esac
}

# Sets `manager` to apt-get, dnf or nothing. Some machines have both, so the distribution decides.
find_manager() {
  local family
  family=$(sed -n 's/^ID\(_LIKE\)\?=//p' "${OS_RELEASE:-/etc/os-release}" 2>/dev/null) || true
  case $family in
  *debian* | *ubuntu*) manager=apt-get ;;
  *rhel* | *fedora* | *centos*) manager=dnf ;;
  *) manager= ;;
  esac
  # shellcheck source=scripts/setup/apt.sh
  [ -z "$manager" ] || . "$scripts/setup/${manager%-get}.sh"
}

# Fills `missing` with package names, and the tables below, which are by package name.
declare -A conda_name needs loss
find_missing() {
  local group probe debian redhat conda need lost package
  find_search_folders
  missing=()
  while read -r group probe debian redhat conda need lost; do
    [[ " ${groups[*]} " == *" $group "* ]] || continue
    package=$debian
    [[ $manager != dnf || $redhat == - ]] || package=$redhat
    if [[ " ${missing[*]} " != *" $package "* ]] && ! is_present "$probe" </dev/null; then
      missing+=("$package")
      conda_name[$package]=$conda needs[$package]=$need loss[$package]=$lost
    fi
  done <"$table"
}

# together_or_singly COMMAND PACKAGE...: a package that this release lacks must not keep others out.
together_or_singly() {
  local package
  [ $# = 2 ] || ! "$@" || return 0
  for package in "${@:2}"; do "$1" "$package" || say "$manager could not get $package"; done
}

get_for_system() {
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if [ ${#as_root[@]} = 1 ] && ! { has_program sudo && { sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v; }; }; }; then
    say "not installing, as you are not root and sudo did not grant the right"
    return
  fi
  say "installing them with $manager; INSTALL_PACKAGES=private or no prevents this"
  prepare_install
  together_or_singly install_packages "${missing[@]}"
  find_missing
}

get_privately() {
  local package wanted=() given_up=$private_folder/unavailable
  for package in "${missing[@]}"; do
    [ "${needs[$package]}" != root ] || continue
    if $again || [ -z "${loss[$package]}" ] || ! grep -qsxF "$package" "$given_up"; then wanted+=("$package"); fi
  done
  [ ${#wanted[@]} -gt 0 ] || return 0
  say "downloading ${wanted[*]} with $manager, to unpack in $private_folder."
  say "That needs no root and changes nothing else; INSTALL_PACKAGES=no prevents it."
  claim_private_folder
  fetch_privately "${wanted[@]}"
  find_missing
  # While a required package is missing, the next make tries them all again.
  for package in "${missing[@]}"; do [ -n "${loss[$package]}" ] || return 0; done
  printf '%s\n' "${missing[@]}" >"$given_up"
}

advise() {
  local package from_conda=() can_be_private=false
  for package in "${missing[@]}"; do
    [ "${needs[$package]}" != root ] || continue
    can_be_private=true
    [ "${conda_name[$package]}" = - ] || from_conda+=("${conda_name[$package]}")
  done
  case $manager in
  apt-get) say "an administrator gets them with: apt-get install ${missing[*]}" ;;
  dnf) say "an administrator gets them, some from the CRB and EPEL repositories, with: dnf install ${missing[*]}" ;;
  *) say "those are Debian's names; install this distribution's packages for them" ;;
  esac
  [ ${#from_conda[@]} = 0 ] ||
    say "without root: load modules for them, or activate a conda environment with: ${from_conda[*]}"
  [ -z "$manager" ] || ! $can_be_private ||
    say "or run 'make setup' in this checkout from a machine with a network, such as a login node"
}

again=false
[ "${1:-}" != --again ] || { again=true && shift; }
groups=("$@")
known_groups=$(awk '/^[a-z]/ && !seen[$1]++ { printf "%s ", $1 }' "$table")
[ $# -gt 0 ] || refuse "usage: $0 [--again] GROUP...; the groups are: $known_groups"
for group in "$@"; do
  [[ " $known_groups" == *" $group "* ]] || refuse "no group '$group'; the groups are: $known_groups"
done
choice=${INSTALL_PACKAGES:-yes}
case ${choice,,} in
yes | true | on | 1) if [ "$(id -u)" = 0 ]; then route=system; else route=private; fi ;;
no | false | off | 0) route=none ;;
system | private) route=${choice,,} ;;
*) refuse "INSTALL_PACKAGES is yes, no, private or system, not '$choice'" ;;
esac

find_manager
find_missing
[ ${#missing[@]} -gt 0 ] || exit 0
say "missing: ${missing[*]}"
if [ "$route" = none ]; then
  say "not installing, as INSTALL_PACKAGES=$choice"
elif [ -z "$manager" ] || ! has_program "$manager"; then
  say "not installing, as this system has no ${manager:-apt-get or dnf}"
elif [ "$route" = system ]; then
  get_for_system
else
  get_privately
fi

required=()
for package in "${missing[@]}"; do
  if [ -n "${loss[$package]}" ]; then say "going on without ${loss[$package]} ($package)"; else required+=("$package"); fi
done
[ ${#missing[@]} = 0 ] || advise
for header in hwloc jansson; do
  [[ ${required[*]} != *$header* ]] || ! has_header $header.h ||
    say "the $header that is found first is too old; docs/setup.md gives the versions and the order of search"
done
[ ${#required[@]} = 0 ] || refuse "cannot go on without ${required[*]}"
