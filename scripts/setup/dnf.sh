# shellcheck shell=bash
# Packages from dnf, on RHEL, its rebuilds and Fedora. apt.sh has the same functions.
# shellcheck disable=SC2154 # setup.sh sets as_root

# RHEL keeps many headers in a repository that is set up, but switched off. It has several names.
find_development_repositories() {
  mapfile -t repositories < <(dnf --quiet repolist --disabled 2>/dev/null </dev/null |
    awk 'tolower($1) ~ /^(crb|powertools|epel|ol[0-9]+_codeready_builder|codeready-builder-for-rhel-[0-9]+-(x86_64|aarch64)-rpms)$/ {
      print "--enablerepo=" $1 }')
}

prepare_install() { find_development_repositories; }
install_packages() {
  "${as_root[@]}" dnf --quiet --assumeyes --setopt=install_weak_deps=False "${repositories[@]}" \
    install "$@" </dev/null >/dev/null
}

prepare_download() { find_development_repositories; }

# Downloads the packages, and what they need that is not installed, into the current folder.
download_packages() {
  dnf --quiet --assumeyes --setopt=install_weak_deps=False --setopt=cachedir="$PWD/cache" \
    --setopt=timeout=20 --setopt='*.skip_if_unavailable=True' "${repositories[@]}" \
    download --resolve --arch "$(uname -m)" --arch noarch "$@" </dev/null >/dev/null
}

# unpack_downloads FOLDER: as with apt, an upgrade of an installed package is passed over.
unpack_downloads() {
  local package
  for package in *.rpm; do
    [ -f "$package" ] || continue
    ! rpm --quiet -q "$(rpm -qp --nosignature --queryformat '%{NAME}.%{ARCH}' "$package")" || continue
    # A minimal system has no cpio, and cpio cannot fill a read-only folder, which some packages have.
    if ! rpm2cpio "$package" | (cd "$1" && cpio --extract --make-directories --unconditional) 2>/dev/null; then
      chmod -R u+w "$1"
      rpm2archive - <"$package" | tar -xzf - -C "$1" || return
    fi
    chmod -R u+w "$1"
  done
}
