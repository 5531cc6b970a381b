#!/usr/bin/env bash
# Keeps the list of what we have made in a build folder, which may be one that holds other things.
#   build-folder.sh start BUILD        begins the list
#   build-folder.sh claim BUILD NAME   makes BUILD/NAME, a folder whose whole contents are ours
#   build-folder.sh clean BUILD        removes what is listed, and nothing else
# make/build-folder.mk adds each target as it is made. A line of the list is one of:
#   PATH     a file; an object file stands for its .d file too
#   PATH/    a claimed folder
#   +PATH    a build folder within this one, with a list of its own
#   =PATH    an empty folder that was there before us, and stays
set -euo pipefail

refuse() {
  echo "$*" >&2
  exit 2
}

[[ $# -ge 2 && -n $2 ]] || refuse "usage: $0 start|claim|clean BUILD [NAME]"
build=${2%/}
list=$build/.made-by-hiheap

# Release 0.1.0 kept no list, and took the checkout's build/ for its own.
is_from_before_lists() { [[ ! -f $list && -f $build/compiler-and-flags && $build -ef $(dirname "$0")/../build ]]; }

list_older_build() (
  cd "$build"
  for name in asan tsan aarch64 arm64-libraries fuzz lint test-logs; do [ ! -d $name ] || echo $name/; done
  find bench bin flavours generated lib libexec obj share tests compiler-and-flags ! -type d 2>/dev/null || true
)

start() {
  local lines=
  [ ! -f "$list" ] || return 0
  if is_from_before_lists; then
    lines=$(list_older_build)
  elif [ -d "$build" ]; then
    lines=$(echo '=.' && find "$build/" -mindepth 1 -maxdepth 2 -type d -empty -printf '=%P\n' 2>/dev/null) || true
  fi
  mkdir -p "$build"
  echo "$lines" >>"$list"
}

claim() {
  start
  if ! grep -qxF "$1/" "$list"; then
    [ ! -e "$build/$1" ] || refuse "$build/$1 is not ours, and would be overwritten; move it, or set BUILD to another folder"
    echo "$1/" >>"$list"
  fi
  mkdir -p "$build/$1"
}

# Prints each folder that holds something listed, the innermost first.
parents_in_list() {
  awk '/^=/ { kept[substr($0, 2)] = 1; next }
    { sub(/^\+/, ""); sub(/\/$/, ""); while (sub(/\/[^\/]*$/, "")) seen[$0] = 1 }
    END { for (path in seen) if (!(path in kept)) print path }' "$list" | LC_ALL=C sort -r
}

clean() {
  local line files=() folders
  ! is_from_before_lists || start
  if [ ! -f "$list" ]; then
    [ ! -e "$build" ] || echo "clean: hiheap has built nothing in $build, so it stays as it is"
    return
  fi
  while IFS= read -r line; do
    case $line in
    '' | =* | /* | *..*) ;;
    +*) "$0" clean "$build/${line#+}" ;;
    */) rm -rf "${build:?}/${line%/}" ;;
    *.o) files+=("$build/$line" "$build/${line%.o}.d") ;;
    *) [[ -d $build/$line && ! -L $build/$line ]] || files+=("$build/$line") ;;
    esac
  done < <(sort -u "$list")
  mapfile -t folders < <(parents_in_list)
  folders=("${folders[@]/#/"$build"/}")
  grep -qx '=\.' "$list" || folders+=("$build")
  printf '%s\0' "${files[@]}" "$list" | xargs -0 rm -f --
  [ ${#folders[@]} = 0 ] || rmdir -- "${folders[@]}" 2>/dev/null || true
  [ -z "$(ls -A "$build" 2>/dev/null)" ] || echo "clean: $build stays, as it holds files that hiheap did not make"
}

case $1 in
start | clean) "$1" ;;
claim) claim "${3:?usage: $0 claim BUILD NAME}" ;;
*) refuse "usage: $0 start|claim|clean BUILD [NAME]" ;;
esac
