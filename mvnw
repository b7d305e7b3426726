#!/bin/sh
# Runs the pinned Maven on this project.
set -eu

root=$(CDPATH='' cd -P -- "$(dirname -- "$0")" && pwd)
. "$root/releng/java.sh"
. "$root/releng/display.sh"
require_jdk
cd "$root"
exec_with_display "$java" "$bootstrap/Maven.java" "$root/.build/maven" "$@"
