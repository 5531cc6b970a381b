#!/bin/bash
# fetch-arm64-libraries.sh FOLDER: unpacks Debian's arm64 hwloc and cmocka under FOLDER.
# apt works on lists of its own, so this needs no root and adds no architecture to the machine.
set -euo pipefail

packages=(libhwloc-dev libhwloc15 libudev1 libcmocka-dev libcmocka0)
mkdir -p "${1:?usage: $0 FOLDER}"
folder=$(realpath "$1")
state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT
mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
touch "$state/status"

apt_arm64() {
  apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Acquire::Languages=none \
    -o Dir::State::Lists="$state/lists" -o Dir::State::Status="$state/status" \
    -o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" "$@"
}

echo "Fetching for arm64: ${packages[*]}"
cd "$state"
# An unrelated source may be unreachable; the download below fails if Debian's own is.
apt_arm64 update 2>update.log || true
if ! apt_arm64 download "${packages[@]}"; then
  cat update.log >&2
  echo "$0: could not fetch the packages from this machine's apt sources" >&2
  exit 1
fi
for package in *.deb; do
  dpkg-deb --extract "$package" "$folder"
done
