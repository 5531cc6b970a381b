#!/usr/bin/env bash
# scripts/setup.sh installing for the whole system, on made-up machines whose PATH leads to no real
# apt-get, dnf or sudo. test_private.sh has the real apt.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
export MOCK=$scratch/machine MOCK_TABLE=$PWD/scripts/packages.txt
export OS_RELEASE=$scratch/os-release PACKAGES=$scratch/private
unset CC INSTALL_PACKAGES
echo ID=ubuntu >"$OS_RELEASE"

# machine UID SUDO MISSING_PACKAGE...: SUDO is grants, refuses or absent.
machine() {
  export MOCK_UID=$1 MOCK_SUDO=$2
  local program package
  rm -rf "$MOCK"
  mkdir -p "$MOCK/bin" "$MOCK/installed"
  for program in bash env awk sed dirname touch ln true realpath; do ln -s "$(type -P $program)" "$MOCK/bin"; done
  for program in cc id sudo apt-get dnf gnuplot; do
    ln -s "$PWD/tests/setup/mock.sh" "$MOCK/bin/$program"
  done
  while read -r package; do : >"$MOCK/installed/$package"; done < <(awk '/^[a-z]/ { print $3 }' "$MOCK_TABLE")
  [ "$MOCK_SUDO" != absent ] || rm "$MOCK/bin/sudo"
  for package in "${@:3}"; do rm "$MOCK/installed/$package"; done
  [ -e "$MOCK/installed/gnuplot-nox" ] || rm "$MOCK/bin/gnuplot"
}

setup() { PATH=$MOCK/bin scripts/setup.sh "$@"; }
installed() { check "$1 was not installed" [ -e "$MOCK/installed/$1" ]; }

# With all there, it is silent; packages of other groups do not matter.
machine 0 absent libcmocka-dev
exits 0 setup build lab
equal "$(cat "$output")" ""

# Root installs just what is missing, and says so first.
machine 0 absent libhwloc-dev libpapi-dev gnuplot-nox
exits 0 setup build lab
equal "$(head -n 1 "$output")" "setup: missing: libhwloc-dev libpapi-dev gnuplot-nox"
says "INSTALL_PACKAGES=private or no" <(sed '/^mock/,$d' "$output")
says "--no-remove libhwloc-dev libpapi-dev gnuplot-nox"
lacks "going on without"
installed libhwloc-dev
installed gnuplot-nox

# sudo is used only on request: trying it uninvited is reported to a server's administrator.
export INSTALL_PACKAGES=system
machine 1000 grants libjansson-dev
exits 0 setup build lab
installed libjansson-dev

# Without the right, it names the packages, and stops only for a required one.
for sudo in absent refuses; do
  machine 1000 $sudo libjansson-dev libgc-dev
  exits 2 setup build lab
  says "you are not root"
  says "apt-get install libjansson-dev libgc-dev"
  says "cannot go on without libjansson-dev"
  lacks "mock apt-get"

  machine 1000 $sudo libgc-dev gnuplot-nox
  exits 0 setup build lab
  says "going on without the boehm baseline (libgc-dev)"
  says "going on without the plots (gnuplot-nox)"
done
unset INSTALL_PACKAGES

machine 0 grants zlib1g-dev
INSTALL_PACKAGES=No exits 2 setup build lab
says "not installing, as INSTALL_PACKAGES=No"
says "apt-get install zlib1g-dev"
lacks "mock apt-get"

machine 0 absent libpapi-dev
rm "$MOCK/bin/apt-get"
exits 0 setup build lab
says "this system has no apt-get"

# An optional package that apt does not know keeps no other out; a required one is an error.
machine 0 absent libhwloc-dev libmimalloc-dev libgc-dev
MOCK_UNAVAILABLE=libmimalloc-dev exits 0 setup build lab
says "going on without the mimalloc baseline"
installed libhwloc-dev
installed libgc-dev
machine 0 absent libhwloc-dev
MOCK_UNAVAILABLE=libhwloc-dev exits 2 setup build
says "cannot go on without libhwloc-dev"

machine 0 absent libhwloc-dev
MOCK_UPDATE_STATUS=100 exits 0 setup build
installed libhwloc-dev

# The advice is in the distribution's own words.
printf 'ID="rocky"\nID_LIKE="rhel centos fedora"\n' >"$OS_RELEASE"
machine 0 absent libhwloc-dev libgc-dev
INSTALL_PACKAGES=no exits 2 setup build lab
says "dnf install hwloc-devel gc-devel"
says "conda environment with: libhwloc bdw-gc"
lacks apt-get
exits 0 setup build lab
says "--enablerepo=crb install hwloc-devel gc-devel"
installed libgc-dev
echo ID=arch >"$OS_RELEASE"
machine 0 absent libhwloc-dev
exits 2 setup build
says "this system has no apt-get or dnf"
says "those are Debian's names"

exits 2 setup buidl
says "no group 'buidl'"
INSTALL_PACKAGES=perhaps exits 2 setup build
says "INSTALL_PACKAGES is yes, no, private or system"
