# shellcheck shell=bash disable=SC2034
# The Debian packages that ./run needs, and how it gets them.
# In a need, | separates the names that releases give one package, and = is followed by the least version.

solver_packages=('g++=4:12' cmake=3.25 ninja-build ccache libcli11-dev=2.1 nlohmann-json3-dev libyaml-cpp-dev libpng-dev zlib1g-dev libpugixml-dev libboost-dev)
window_packages=(
  qt6-base-dev=6.4 'qt6-svg-dev|libqt6svg6-dev' qt6-qpa-plugins 'libgl-dev|libgl1-mesa-dev' libqcustomplot-dev=2.1
  libgif-dev 'fonts-inter|fonts-inter-variable' fonts-dejavu-core
)
test_packages=(libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev python3)
# For the tests of the Python package and of web pages.
script_packages=(chromium chromium-driver python3-selenium python3-numpy python3-pip python3-setuptools python3-wheel)
# From version 22 on, clang-tidy passes over system headers, which halves its time.
lint_packages=(clang-format-19 clang-tidy-22 shellcheck git mypy python3-flake8 eslint node-typescript)
sanitize_packages=(clang-22 libclang-rt-22-dev llvm-22)
apt_options=()

say() { printf '%s\n' "$*" >&2; }

installed_version() { dpkg-query -W -f='${db:Status-Status} ${Version}\n' "$1" 2>/dev/null | sed -n 's/^installed //p' | head -n 1; }
offered_version() { LC_ALL=C apt-cache "${apt_options[@]}" policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p' | head -n 1; }

# name_for NEED LOOKUP prints the first name for which LOOKUP gives a version that will do.
name_for() {
  local least='' name names version
  [[ $1 != *=* ]] || least=${1#*=}
  IFS='|' read -ra names <<<"${1%=*}"
  for name in "${names[@]}"; do
    version=$("$2" "$name")
    if [ -n "$version" ] && dpkg --compare-versions "$version" ge "$least"; then
      echo "$name"
      return
    fi
  done
  return 1
}

in_words() { printf '%s\n' "$@" | sed 's/|/ or /g; s/=\([0-9]*:\)\?\(.*\)/ \2 or later/; s/^/  /' >&2; }

# Sorts needs into the arrays `offered` and `lacking` of its caller.
look_up() {
  local need name
  offered=() lacking=()
  for need in "$@"; do
    if name=$(name_for "$need" offered_version); then offered+=("$name"); else lacking+=("$need"); fi
  done
}

refuse() {
  local need
  say "Nothing was installed, because apt on this system does not offer:"
  in_words "$@"
  for need in "$@"; do
    if [[ " ${solver_packages[*]} " == *" $need "* ]]; then
      say "Nothing builds without these. The archive that the README describes needs no build."
      exit 1
    fi
  done
  say "The command line and the library still build: ./run cli"
  [[ " ${window_packages[*]} " == *" $1 "* ]] || say "So does the window: ./run"
  exit 1
}

install_missing() {
  if ! command -v apt-get >/dev/null; then
    [ -f "${root:?}/build/build.ninja" ] && return
    say "This system has no apt, so nothing is installed for you. It needs its own equivalents of:"
    in_words "$@"
    say "Without Qt and QCustomPlot, the command line and the library still build: ./run cli"
    return
  fi
  local need missing=() offered lacking lists as_root=()
  for need in "$@"; do
    name_for "$need" installed_version >/dev/null || missing+=("$need")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  look_up "${missing[@]}"
  if [ ${#lacking[@]} -gt 0 ]; then
    # The system's lists may be old or empty. Fresh ones in a folder of our own take no root.
    lists=$(mktemp -d)
    mkdir "$lists/partial"
    apt_options=(-o "Dir::State::lists=$lists" -o "Dir::Cache=$lists")
    apt-get "${apt_options[@]}" update -qq >/dev/null 2>&1 || say "apt could not fetch its lists of packages."
    look_up "${missing[@]}"
    apt_options=()
    rm -rf "$lists"
  fi
  [ ${#lacking[@]} -eq 0 ] || refuse "${lacking[@]}"

  if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
      say "Packages are missing, and there is no sudo. As root, run: apt-get update && apt-get install ${offered[*]}"
      exit 1
    fi
    as_root=(sudo)
  fi
  say "Installing with apt-get: ${offered[*]}"
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${offered[@]}" >&2
}
