# shellcheck shell=bash
# Packages from apt, on Debian and Ubuntu. dnf.sh has the same functions.
# shellcheck disable=SC2154 # setup.sh sets as_root

system_apt_get() {
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120 \
    -o Dpkg::Use-Pty=0 "$@" </dev/null >/dev/null
}

prepare_install() { system_apt_get update || say "apt-get update failed; trying with the old package lists"; }
install_packages() { system_apt_get install --yes --no-install-recommends --no-remove "$@"; }

# With package lists and a cache of its own, apt needs no root. The hooks that an administrator has
# added to it do, so they are cleared. The current folder is a scratch folder.
private_apt_get() {
  LC_ALL=C apt-get -c apt.conf -o Dir::State::Lists="$PWD/lists" -o Dir::Cache="$PWD/cache" \
    -o Debug::NoLocking=true -o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none \
    -o Acquire::http::Timeout=20 -o Acquire::Retries=1 "$@" </dev/null
}

prepare_download() {
  mkdir -p lists/partial cache/archives/partial
  printf '#clear %s;\n' APT::Update::{Pre-Invoke,Post-Invoke,Post-Invoke-Success} DPkg::Post-Invoke >apt.conf
  private_apt_get -qq update || say "apt-get could not read all of this machine's package sources"
}

# Downloads the packages, and what they need that is not installed in any version. An upgrade of an
# installed library is passed over: within a release it has the same interface.
download_packages() {
  local plan absent
  plan=$(private_apt_get --simulate --no-install-recommends install "$@") || return
  mapfile -t absent < <(awk '$1 == "Inst" && $3 ~ /^\(/ { print $2 }' <<<"$plan")
  [ ${#absent[@]} = 0 ] || private_apt_get -qq download "${absent[@]}"
}

# unpack_downloads FOLDER
unpack_downloads() {
  local package
  for package in *.deb; do [ ! -f "$package" ] || dpkg-deb --extract "$package" "$1" || return; done
}
