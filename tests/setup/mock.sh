#!/usr/bin/env bash
# Stands in for cc, id, sudo, apt-get and dnf, according to its name. A package is installed if the file
# $MOCK/installed/PACKAGE exists. Only root may install, and not what $MOCK_UNAVAILABLE lists.
set -eu

case ${0##*/} in
cc)
  header=$(sed -n 's/.*<\(.*\)>.*/\1/p')
  [ -e "$MOCK/installed/$(awk -v header="$header" '$2 == header || $2 ".h" == "probe_" header { print $3; exit }' "$MOCK_TABLE")" ]
  ;;
id) echo "$MOCK_UID" ;;
sudo)
  [ "$MOCK_SUDO" = grants ] || exit 1
  [ "$1" != -n ] || shift
  MOCK_UID=0 exec "$@"
  ;;
apt-get)
  echo "mock apt-get $*" >&2
  [ "$MOCK_UID" = 0 ] || exit 100
  if [[ " $* " == *" update "* ]]; then exit "${MOCK_UPDATE_STATUS:-0}"; fi
  [[ " $* " == *" install --yes "* && $DEBIAN_FRONTEND == noninteractive ]] || exit 100
  while [ "$1" != install ]; do shift; done
  shift
  [[ " $* " != *" ${MOCK_UNAVAILABLE:-none} "* ]] || exit 100
  for package in "$@"; do
    [[ $package == -* ]] || touch "$MOCK/installed/$package"
    [ "$package" != gnuplot-nox ] || ln -sf "$0" "$MOCK/bin/gnuplot"
  done
  ;;
dnf)
  if [[ " $* " == *" repolist "* ]]; then printf '%s\n' "repo id   repo name" "crb   CRB" "crb-source   CRB" && exit; fi
  echo "mock dnf $*" >&2
  [[ $MOCK_UID == 0 && " $* " == *" --assumeyes "* ]] || exit 1
  while [ "$1" != install ]; do shift; done
  for package in "${@:2}"; do
    touch "$MOCK/installed/$(awk -v name="$package" '$4 == name { print $3; exit }' "$MOCK_TABLE")"
  done
  ;;
esac
