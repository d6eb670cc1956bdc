# Run by .ci/checks/packages as the root of a throw-away overlay, with a noexec /tmp.
source expect.sh
[ "$(stat -f -c %T /)" = overlayfs ] && [ "$PWD" = /run ] || exit 1
trap 'jobs -p | xargs -r kill' EXIT
as_ivs=(setpriv --reuid ivs --regid ivs --init-groups --no-new-privs)
quietly() { "$@" >/run/output 2>&1 || { cat /run/output; false; }; }

expect "the package installs" quietly dpkg --path-include '*' -i ivs_*.deb
expect "the service is enabled" test -L /etc/systemd/system/multi-user.target.wants/ivs.service
expect "the state is the unit's own" test "$(stat -c %U:%a /var/lib/ivs)" = ivs:750
expect "the class archive is made" quietly ls /var/cache/ivs/*/run.jsa
expect "the unit file is valid" test -z "$(systemd-analyze verify ivs.service 2>&1 | grep ivs)"
expect "its exposure is at most 3.0" quietly \
  systemd-analyze security --offline=true --threshold=30 /lib/systemd/system/ivs.service
expect "the man page is clean" test -z "$(LC_ALL=C.UTF-8 man --warnings ivs 2>&1 >/dev/null)"
expect "completion loads" quietly bash -c '. /usr/share/bash-completion/completions/ivs; complete -p ivs'

# as_usb VENDOR PRODUCT INTERFACE: what udev makes of a terminal that has these identifiers.
as_usb() {
  echo "ENV{ID_VENDOR_ID}=\"$1\", ENV{ID_MODEL_ID}=\"$2\", ENV{ID_USB_INTERFACE_NUM}=\"$3\"" \
    >/etc/udev/rules.d/70-check.rules
  udevadm test /sys/class/tty/tty 2>/dev/null | grep -E '^(DEVLINKS|ID_MM_PORT_IGNORE)=' | sort | xargs
  rm -rf /run/udev
}
expect "udev names a module's port, and hides it from ModemManager" \
  test "$(as_usb 2c7c 0125 02)" = "DEVLINKS=/dev/ivs/modem ID_MM_PORT_IGNORE=1"
expect "and that of a Telit LE910C1-EUX" \
  test "$(as_usb 1bc7 1031 01)" = "DEVLINKS=/dev/ivs/modem ID_MM_PORT_IGNORE=1"
expect "and leaves its other ports alone" test -z "$(as_usb 2c7c 0125 03)"

expect "the schema is there" quietly ls /usr/share/ivs/*.proto
expect "and the modules' profiles" quietly ls /usr/{share/ivs,lib/ivs/lib}/profiles/{3gpp,telit,voice}.toml
expect "the example is valid" quietly ivs check --config /usr/share/ivs/ivs.toml
expect "without the simulator, demo names its package" grep -q ivs-simulator <<<"$(ivs demo 2>&1)"
expect "the simulator installs" quietly dpkg -i ivs-simulator_*.deb

idle_configuration /tmp </usr/share/ivs/ivs.toml >/etc/ivs/ivs.toml
cp /usr/share/ivs/*.dbc /etc/ivs
mount -o remount,bind,ro /
expect "the root is read-only" not touch /etc/written 2>/dev/null
expect "a user who is not root places an eCall" quietly "${as_ivs[@]}" ivs demo

socat -u UNIX-RECV:/run/notify,mode=666 CREATE:/run/notified &
soon test -S /run/notify
NOTIFY_SOCKET=/run/notify WATCHDOG_USEC=1500000 "${as_ivs[@]}" ivs run 2>/run/log &
unit=$!
expect "readiness arrives, then the watchdog again and again" \
  soon grep -qs 'READY=1.*WATCHDOG=1.*WATCHDOG=1' /run/notified
expect "the class archive is in use" grep -q /var/cache/ivs/ "/proc/$unit/maps"
expect "the native library is the package's" grep -q /usr/lib/ivs/lib/native/ "/proc/$unit/maps"
kill -TERM $unit
wait $unit && status=0 || status=$?
expect "SIGTERM ends the unit cleanly" test $status = 0
expect "it says that it stops" soon grep -q STOPPING=1 /run/notified
mount -o remount,bind,rw /

touch /var/lib/ivs/incident
expect "an upgrade installs" quietly dpkg -i ivs_*.deb
expect "it keeps configuration and state" test -s /etc/ivs/ivs.toml -a -f /var/lib/ivs/incident
rm -r /var/cache/ivs/*
quietly dpkg-trigger --by-package=dpkg --no-await /usr/lib/jvm
quietly dpkg --triggers-only ivs
expect "a new Java renews the class archive" quietly ls /var/cache/ivs/*/run.jsa
quietly dpkg --remove ivs-simulator ivs
expect "a removal keeps them too" test -s /etc/ivs/ivs.toml -a -f /var/lib/ivs/incident
quietly dpkg --purge ivs
for path in /var/lib/ivs /var/cache/ivs /usr/lib/ivs /etc/ivs/ivs.toml; do
  expect "a purge erases $path" test ! -e $path
done
