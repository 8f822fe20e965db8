#!/bin/sh
# Installs the programs that the tests drive, if they are absent and Debian's installer may be run. It never stops a
# run: the tests themselves say what is still missing. Its arguments name further programs, which only some runs need.
set -u

# Debian keeps nginx in a folder that only root has on its PATH.
PATH="$PATH:/usr/sbin"
POLICY=/usr/sbin/policy-rc.d

missing=
for program in chromium nginx caddy git xmlsec1 openssl "$@"; do
  if [ "$program" = simplesamlphp ]; then
    # It is no command. With nginx and php-cgi there before it, it does not bring Apache.
    [ -d /usr/share/simplesamlphp/www ] || missing="$missing php-cgi php-cli php-xml php-mbstring $program"
  else
    command -v "$program" >/dev/null || missing="$missing $program"
  fi
done
[ -n "$missing" ] && command -v apt-get >/dev/null || exit 0

if [ "$(id -u)" -ne 0 ]; then
  # On a developer's own machine, that is their decision.
  [ "${CI:-}" = true ] && sudo -n true 2>/dev/null && sudo -n sh "$0" "$@"
  exit 0
fi

# Debian would start each server on port 80, unless this file forbids it. One that is there already is the owner's.
if [ ! -e "$POLICY" ]; then
  trap 'rm -f "$POLICY"' EXIT
  trap 'exit 1' HUP INT TERM
  printf '#!/bin/sh\nexit 101\n' >"$POLICY"
  chmod +x "$POLICY"
fi

echo "Installing$missing…" >&2
apt-get update -qq
for program in $missing; do
  DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends "$program" || continue
  # Nor is it to start at the next boot.
  systemctl disable --now "$program" 2>/dev/null
done
exit 0
