#!/usr/bin/env bash
# Set-up without root, by the real apt, from a repository of small packages in a scratch folder.
# shellcheck source=tests/setup/common.sh
. tests/setup/common.sh
if ! command -v apt-get >/dev/null || ! command -v dpkg-deb >/dev/null; then
  skip "set-up without root (this system has no apt-get)"
  exit
fi
repository=$scratch/repository
export PACKAGES="$scratch/R&D's packages" INSTALL_PACKAGES=private APT_CONFIG=$scratch/apt.conf
export OS_RELEASE=$scratch/os-release
umask 022
echo ID=debian >"$OS_RELEASE"
mkdir -p "$repository" "$scratch/nothing"
cp -r scripts "$scratch"
cat >"$scratch/scripts/packages.txt" <<END
lab  example.h     libexample-dev  -  -  -
lab  example-tool  example-tool    -  -  -  the tool
lab  never.h       libnever-dev    -  -  -  what never was
END
echo "deb [trusted=yes] file:$repository ./" >"$scratch/sources.list"
touch "$scratch/status"
cat >"$APT_CONFIG" <<END
Dir::Etc::SourceList "$scratch/sources.list";
Dir::Etc::SourceParts "$scratch/nothing";
Dir::Etc::Parts "$scratch/nothing";
Dir::State::Status "$scratch/status";
APT::Update::Pre-Invoke { "touch $scratch/hook-ran"; };
END

# package NAME [DEPENDS]: of the files in $scratch/NAME.
package() {
  local control=$scratch/$1/DEBIAN/control file=$repository/$1.deb
  mkdir -p "${control%/*}"
  printf '%s\n' "Package: $1" "Version: 1" "Architecture: all" "Maintainer: none" ${2:+"Depends: $2"} \
    "Description: a test" >"$control"
  dpkg-deb --build "$scratch/$1" "$file" >/dev/null
  { cat "$control" && printf 'Filename: ./%s\nSize: %s\nSHA256: %.64s\n\n' "$1.deb" "$(wc -c <"$file")" \
    "$(sha256sum <"$file")"; } >>"$repository/Packages"
}

mkdir -p "$scratch"/{libexample1/usr/lib,libexample-dev/usr/{lib,include},example-tool/usr/bin}
echo 'int answer(void);' >"$scratch/libexample-dev/usr/include/example.h"
echo 'int answer(void) { return 42; }' |
  "${CC:-cc}" -shared -fPIC -x c - -Wl,-soname,libexample.so.1 -o "$scratch/libexample1/usr/lib/libexample.so.1"
ln -s /usr/lib/libexample.so.1 "$scratch/libexample-dev/usr/lib/libexample.so"
printf '#include <example.h>\nint main(void) { return answer(); }\n' >"$scratch/main.c"
"${CC:-cc}" "$scratch/main.c" -I"$scratch/libexample-dev/usr/include" "$scratch/libexample1/usr/lib/libexample.so.1" \
  -o "$scratch/example-tool/usr/bin/example-tool-nox"
package libexample1
package libexample-dev libexample1
package example-tool libexample1
setup() { "$scratch/scripts/setup.sh" "$@"; }

# A folder with other things in it is not taken over.
mkdir "$PACKAGES"
echo mine >"$PACKAGES/README"
exits 2 setup lab
says "holds files that set-up did not write"
equal "$(ls "$PACKAGES") $(cat "$PACKAGES/README")" "README mine"
rm "$PACKAGES/README"

# Without a network it says what to install, and does not give up for good.
mv "$repository" "$repository-away"
exits 2 setup lab
says "apt-get install libexample-dev example-tool libnever-dev"
says "cannot go on without libexample-dev"
mv "$repository-away" "$repository"

exits 0 setup lab
says "downloading libexample-dev example-tool libnever-dev" <(head -n 2 "$output")
says "going on without what never was"
check "an administrator's hook ran" [ ! -e "$scratch/hook-ran" ]

# What could not be had is tried again only on request.
exits 0 setup lab
lacks downloading
exits 0 setup --again lab
says "downloading libnever-dev"

# The folder can be moved, and its programs and libraries work without any variable.
mv "$PACKAGES" "$PACKAGES, moved"
PACKAGES+=", moved"
exits 42 env -i PATH="$PATH" "$PACKAGES/bin/example-tool"
mkdir "$scratch/configuration"
exits 0 env CFLAGS=-fsanitize=none PAPI=0 scripts/configure.sh "$scratch/configuration"
exits 0 "${CC:-cc}" "$scratch/main.c" "@$scratch/configuration/"{compile,link}-flags -lexample -o "$scratch/main"
exits 42 env -i "$scratch/main"
