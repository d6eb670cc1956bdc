# Runs in the guest, as check.service. boot.py reads what it prints.
trap 'journalctl --no-pager -u ivs; systemctl --no-pager status ivs; echo "boot check failed"' EXIT
set -e
soon() {
  local deadline=$((SECONDS + 120))
  until "$@"; do
    [ $SECONDS -lt $deadline ] || return 1
    sleep 1
  done
}
property() { systemctl show --value -p "$1" ivs; }

soon systemctl -q is-active ivs
echo "ok: the service is ready, with its state partition dead"
fed=$(property WatchdogTimestampMonotonic)
fed_again() { [ "$(property WatchdogTimestampMonotonic)" != "$fed" ]; }
soon fed_again
echo "ok: the watchdog is fed without Java's spawn helper"
[ "$(stat -c %U "/proc/$(property MainPID)")" = ivs ]
grep -q /var/cache/ivs/ "/proc/$(property MainPID)/maps"
echo "ok: it runs as its own user, from the class archive"

mount -t tmpfs -o "uid=$(id -u ivs),gid=$(id -g ivs),mode=750" state /var/lib/ivs
soon test -S /var/lib/ivs/control.sock
echo "ok: it listens on the partition that was mounted late"
echo "send the crash"
soon test -s /var/lib/ivs/journal
echo "ok: it keeps its journal there"
[ "$(property NRestarts)" = 0 ]
echo "boot check passed"
