# shellcheck shell=bash
# The private folder, in which a user who is not root keeps the distribution's packages:
#   root/        the packages, unpacked
#   lib/         a link to each library among them
#   bin/         a script for each program that we call, which tells it where its files are
#   complete     absent while the folder is being changed
#   unavailable  optional packages that could not be had, so that every `make` does not try again
# All links are relative, so the folder can be moved, or copied by `make install`.
# shellcheck disable=SC2154 # search.sh sets private_folder

claim_private_folder() {
  local notice=$private_folder/README
  local text="Packages that hiheap's scripts/setup.sh unpacked. Delete this folder to start again."
  if [ -n "$(ls -A "$private_folder" 2>/dev/null)" ]; then
    grep -qsxF "$text" "$notice" ||
      refuse "$private_folder holds files that set-up did not write; set PACKAGES to another folder"
  else
    { mkdir -p "$private_folder" && echo "$text" >"$notice"; } ||
      refuse "cannot write to $private_folder; set PACKAGES to another folder"
  fi
  # Several jobs may start in one checkout. Some network file systems have no locks.
  exec {lock}>>"$notice"
  flock "$lock" 2>/dev/null || true
}

# A package's link may lead to another package, which is either unpacked here or installed.
mend_links() {
  local root=$private_folder/root link target installed
  while IFS= read -r -d '' link; do
    target=$(readlink "$link")
    [[ $target == /* ]] || target=$(dirname "${link#"$root"}")/$target
    if [ -e "$root$target" ] || [ -L "$root$target" ]; then
      ln -sfn "$(realpath -ms --relative-to="${link%/*}" "$root$target")" "$link"
    else
      # The installed library may be another patch level: libz.so.1.2.11 for libz.so.1.2.13.
      installed=$target
      while [[ ! -e $installed && $installed == *.so.*.* ]]; do installed=${installed%.*}; done
      [ ! -e "$installed" ] || ln -sfn "$installed" "$link"
    fi
  done < <(find "$root" -type l \( -lname '/*' -o -xtype l \) -print0)
}

link_libraries() (
  mkdir -p "$private_folder/lib"
  cd "$private_folder/lib" || exit
  for library in ../root{,/usr}/lib{,64}{,/*-linux-*,/mimalloc-*}/lib*.{so,so.*,a}; do
    [ ! -e "$library" ] || ln -sfn "$library" .
  done
)

# wrap_program NAME: gnuplot's packages leave the plain name to a script that only root can run.
wrap_program() {
  local name
  for name in "$1" "$1-nox" "$1-qt"; do
    [ -x "$private_folder/root/usr/bin/$name" ] || continue
    mkdir -p "$private_folder/bin"
    sed "s|@PROGRAM@|$name|" "$scripts/setup/wrapper.sh" >"$private_folder/bin/$1"
    chmod +x "$private_folder/bin/$1"
    return
  done
}

# fetch_privately PACKAGE...: a subshell, for its scratch folder.
fetch_privately() (
  scratch=$(mktemp -d "$private_folder/download.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch" || exit
  prepare_download
  together_or_singly download_packages "$@"
  mkdir -p "$private_folder/root"
  rm -f "$private_folder/complete"
  unpack_downloads "$private_folder/root" || refuse "cannot unpack the packages in $private_folder"
  rm -rf "$private_folder"/root/usr/share/{doc,man,locale}
  mend_links
  link_libraries
  while read -r program; do wrap_program "$program"; done < <(awk '/^[a-z]/ { print $2 }' "$table")
  touch "$private_folder/complete"
)
