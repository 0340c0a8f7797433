# shellcheck shell=bash
# The Debian packages that the scripts need, and how to get them. Meant to be sourced.

# shellcheck disable=SC2034 # The scripts that source this file use the lists.
build_packages=(g++ make cmake flex libfmt-dev libcli11-dev nlohmann-json3-dev)
# shellcheck disable=SC2034
test_packages=(libgtest-dev python3 bison clang libclang-rt-dev autoconf automake ninja-build
  graphviz zlib1g-dev git file dpkg-dev)

# Installs those of the given packages that are missing. Without apt it can only name them.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This needs your system's equivalents of these Debian packages: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) != installed* ]]; then
      missing+=("$package")
    fi
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    if ! command -v sudo >/dev/null; then
      echo "Please have these packages installed: ${missing[*]}" >&2
      return 1
    fi
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

processors() {
  getconf _NPROCESSORS_ONLN
}
