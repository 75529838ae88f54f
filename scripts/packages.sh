# Finds and installs system packages. Source it; all that it says goes to standard error.

GLPK_JAR=/usr/share/java/glpk-java.jar

install_packages() {
  [ $# -gt 0 ] || return 0
  local elevate=()
  if [ "$(id -u)" -ne 0 ]; then elevate=(sudo); fi
  if ! command -v apt-get >/dev/null || ! command -v "${elevate[0]:-apt-get}" >/dev/null; then
    echo "dio: these packages are missing (by their Debian names); install them and try again: $*" >&2
    return 4
  fi
  echo "dio: installing $*" >&2
  ${elevate[@]+"${elevate[@]}"} sh -c '
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"' sh "$@" >&2 </dev/null || {
    echo "dio: could not install $*; install them and try again" >&2
    return 4
  }
}

# Installs those of the named Debian packages that are absent.
require_packages() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  install_packages ${missing[@]+"${missing[@]}"}
}

has_jdk_17() {
  local version
  version=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p') || return 1
  [ "${version:-0}" -ge 17 ]
}

require_build_tools() {
  local missing=()
  has_jdk_17 || missing+=(openjdk-17-jdk-headless)
  command -v mvn >/dev/null || missing+=(maven)
  [ -f "$GLPK_JAR" ] || missing+=(libglpk-java)
  install_packages ${missing[@]+"${missing[@]}"}
}
