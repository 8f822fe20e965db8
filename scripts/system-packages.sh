#!/bin/sh
# Installs the programs that the tests drive, if they are absent and Debian's installer may be run.
set -eu

# Debian keeps nginx in a folder that only root has on its PATH.
PATH="$PATH:/usr/sbin"

missing=
for program in chromium nginx; do
  command -v "$program" >/dev/null || missing="$missing $program"
done
[ -n "$missing" ] || exit 0

as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
# On a developer's own machine, that is their decision.
if ! command -v apt-get >/dev/null || { [ -n "$as_root" ] && [ -z "${CI:-}" ]; }; then
  echo "Some tests will fail until these are on the PATH:$missing" >&2
  exit 0
fi

echo "Installing$missing…" >&2
$as_root apt-get update -qq
# shellcheck disable=SC2086 # Each word is a package.
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends $missing
