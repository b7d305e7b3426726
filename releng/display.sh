# shellcheck shell=sh
# Sourced by mvnw: on Linux, the workbench's tests get a virtual display of their own.

runs_tests() {
  for word in "$@"; do
    case $word in
      integration-test | verify | install) return 0 ;;
    esac
  done
  return 1
}

has_display_tools() {
  command -v xvfb-run >/dev/null && command -v xauth >/dev/null && [ -n "$(fc-list 2>/dev/null)" ] &&
    PATH=$PATH:/sbin ldconfig -p | grep -q libgtk-3
}

install_display_tools() {
  packages='xvfb xauth libgtk-3-0 fontconfig fonts-dejavu-core'
  sudo=
  [ "$(id -u)" -eq 0 ] || sudo=sudo
  echo "The workbench's tests need $packages. Installing them." >&2
  # shellcheck disable=SC2086 # The packages are several words.
  if ! { command -v apt-get >/dev/null && $sudo apt-get -qq update &&
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends $packages >/dev/null; }; then
    echo "error: Install Xvfb with xvfb-run, xauth, GTK 3 and a font, and run this again." >&2
    exit 1
  fi
}

# Replaces the shell with a command, under Xvfb if that is needed.
exec_with_display() {
  if [ "$(uname)" = Linux ] && runs_tests "$@"; then
    has_display_tools || install_display_tools
    exec env GDK_BACKEND=x11 NO_AT_BRIDGE=1 xvfb-run --auto-servernum --server-args='-screen 0 1280x800x24' "$@"
  fi
  exec "$@"
}
