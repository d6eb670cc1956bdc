# Shared by the checks of the packages.
set -euo pipefail

# expect WHAT COMMAND...: ends the check unless the command succeeds.
expect() {
  local what=$1
  shift
  "$@" || { echo "FAILED: $what" >&2; exit 1; }
  echo "ok: $what"
}

# soon COMMAND...: tries the command for up to a minute.
soon() {
  local deadline=$((SECONDS + 60))
  until "$@"; do
    [ $SECONDS -lt $deadline ] || return 1
    sleep 0.1
  done
}

not() { ! "$@"; }

# idle_configuration FOLDER: the example, with devices that do not exist. A unit arms all the same.
idle_configuration() {
  sed -e "s|/dev/ivs/|$1/absent-|" -e "s|/var/lib/ivs|$1/state|"
}
