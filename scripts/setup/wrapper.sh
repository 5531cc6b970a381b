#!/bin/sh
# Runs a program from the packages that scripts/setup.sh unpacked beside this folder.
packages=$(dirname "$(dirname "$(readlink -f "$0")")")
root=$packages/root
export LD_LIBRARY_PATH="$packages/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"

# What gnuplot reads when it draws: its own files, and fonts.
for folder in "$root"/usr/share/gnuplot/*/PostScript "$root"/usr/share/gnuplot/*/*/PostScript; do
  [ ! -d "$folder" ] || export GNUPLOT_PS_DIR="$folder" GNUPLOT_LUA_DIR="${folder%/*}/lua"
done
[ ! -d "$root/usr/share/fonts" ] || export XDG_DATA_HOME="$root/usr/share"
[ -e /etc/fonts/fonts.conf ] || export FONTCONFIG_PATH="$root/etc/fonts"

exec "$root/usr/bin/@PROGRAM@" "$@"
