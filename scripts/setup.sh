#!/usr/bin/env bash
# Installs the missing Debian packages of some groups of packages.txt, as root or by sudo. With
# INSTALL_PACKAGES=no, or without the right, it names them, and fails only if one is required.
set -euo pipefail
table=$(dirname "$0")/packages.txt
read -ra compiler <<<"${CC:-cc}"
read -ra preprocessor_flags <<<"${CPPFLAGS:-}"

say() { printf 'setup: %s\n' "$*" >&2; }
refuse() {
  say "$*"
  exit 2
}

has_program() { command -v "$1" >/dev/null; }

# has_header HEADER COMPILER...
has_header() {
  printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" | "${@:2}" -E -x c - &>/dev/null
}

probe_compiler() { has_program "${compiler[0]}"; }
probe_aarch64_libc() { has_header pthread.h aarch64-linux-gnu-gcc; }
probe_clang_runtime() {
  has_program clang && compgen -G "$(clang -print-runtime-dir)/libclang_rt.fuzzer*" >/dev/null
}

is_present() {
  case $1 in
  probe_*) "$1" ;;
  *.h) has_header "$1" "${compiler[@]}" "${preprocessor_flags[@]}" ;;
  *) has_program "$1" ;;
  esac
}

# Fills `required` and `optional` with the missing packages, and `losses` with what the latter cost.
find_missing() {
  local group package probe loss
  required=() optional=() losses=()
  while read -r group package probe loss; do
    [[ " ${groups[*]} " == *" $group "* && " ${required[*]} " != *" $package "* ]] || continue
    if is_present "$probe" </dev/null; then
      continue
    elif [ -n "$loss" ]; then
      optional+=("$package") losses+=("$loss")
    else
      required+=("$package")
    fi
  done <"$table"
}

# Sets `as_root` to the command prefix that gives the right to install, or `obstacle` to why not.
find_right() {
  as_root=()
  if ! $may_install; then
    obstacle="INSTALL_PACKAGES=$INSTALL_PACKAGES"
  elif ! has_program apt-get; then
    obstacle="this system has no apt-get"
  elif [ "$(id -u)" = 0 ]; then
    return 0
  elif ! has_program sudo; then
    obstacle="you are not root, and there is no sudo"
  elif sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v; }; then
    as_root=(sudo)
  else
    obstacle="you are not root, and sudo did not grant the right"
  fi
}

apt_get() {
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 \
    -o Dpkg::Use-Pty=0 "$@" </dev/null >/dev/null
}

apt_install() { apt_get install --yes --no-install-recommends --no-remove "$@"; }

install_missing() {
  local package
  apt_get update || say "apt-get update failed; trying with the package lists as they are"
  apt_install "${required[@]}" "${optional[@]}" && return
  # A package that this release lacks must not keep the others out.
  for package in "${required[@]}" "${optional[@]}"; do
    apt_install "$package" || say "apt-get could not install $package"
  done
}

groups=("$@")
known_groups=$(awk '/^[a-z]/ && !seen[$1]++ { printf "%s ", $1 }' "$table")
[ $# -gt 0 ] || refuse "usage: $0 GROUP...; the groups are: $known_groups"
for group in "$@"; do
  [[ " $known_groups" == *" $group "* ]] || refuse "no group '$group'; the groups are: $known_groups"
done
choice=${INSTALL_PACKAGES:-yes}
case ${choice,,} in
yes | true | on | 1) may_install=true ;;
no | false | off | 0) may_install=false ;;
*) refuse "INSTALL_PACKAGES is yes or no, not '$choice'" ;;
esac

find_missing
missing=("${required[@]}" "${optional[@]}")
[ ${#missing[@]} -gt 0 ] || exit 0
say "missing Debian packages: ${missing[*]}"
! $may_install || say "trying to install them with apt-get; INSTALL_PACKAGES=no prevents this"
obstacle=
find_right
if [ -n "$obstacle" ]; then
  say "not installing, as $obstacle"
else
  install_missing
  find_missing
  missing=("${required[@]}" "${optional[@]}")
  [ ${#missing[@]} -gt 0 ] || exit 0
fi

say "to get them, run as root: apt-get install ${missing[*]}"
[ ${#required[@]} = 0 ] || refuse "cannot go on without ${required[*]}"
for i in "${!optional[@]}"; do
  say "going on without ${losses[i]} (${optional[i]})"
done
