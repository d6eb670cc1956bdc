"""Usage: boot.py KERNEL WORK. Boots the guest, and plays its module and its CAN adapter."""
import re
import socket
import subprocess
import sys
import threading
import time

LIMIT_S = 400
# A test eCall whose MSD holds the VIN of the guest's ivs.toml, here as its first octets in PER.
DIAL = re.compile(rb"AT\+CECALL=0,.*C614A2873C52AB")
KERNEL_OPTIONS = (
    "console=ttyS0 quiet panic=-1 mitigations=off systemd.show_status=0 systemd.wants=check.service"
    " systemd.mask=getty.target systemd.mask=systemd-logind.service systemd.mask=dbus.service"
)

dialled, crashed, bus_open = threading.Event(), threading.Event(), threading.Event()


def commands(port: socket.socket):
    pending = b""
    while data := port.recv(4096):
        *whole, pending = (pending + data).split(b"\r")
        yield from (line.strip() for line in whole)


def module(port: socket.socket) -> None:
    for command in commands(port):
        if DIAL.match(command):
            dialled.set()
        if command == b"AT+CFUN?":
            port.sendall(b"\r\n+CFUN: 1\r\n")
        if b"AT" in command:
            port.sendall(b"\r\nOK\r\n")


def adapter(port: socket.socket) -> None:
    for command in commands(port):
        port.sendall(b"\r")
        if command in (b"L", b"O"):
            bus_open.set()


def airbag(port: socket.socket) -> None:
    while bus_open.wait():
        port.sendall(b"t040101\r" if crashed.is_set() else b"t040100\r")
        time.sleep(0.2)


def judge(console) -> bool:
    for line in console:
        line = re.sub(r"\x1b(\[[0-9;?]*[a-zA-Z]|c)", "", line).strip()
        print(line, flush=True)
        if line == "send the crash":
            if dialled.is_set():
                sys.exit("FAILED: it dialled before the crash")
            crashed.set()
            if not dialled.wait(60):
                sys.exit("FAILED: the crash frame was not dialled")
            print("ok: the crash frame is dialled, with its MSD")
        elif line.startswith("boot check"):
            return line == "boot check passed" and dialled.is_set()
    return False


def main(kernel: str, work: str) -> None:
    command = ["timeout", str(LIMIT_S), "qemu-system-x86_64", "-nic", "none", "-nodefaults"]
    command += ["-display", "none", "-no-reboot", "-m", "1024", "-smp", "2", "-serial", "stdio"]
    command += ["-kernel", kernel, "-initrd", f"{work}/root.cpio", "-append", KERNEL_OPTIONS]
    command += ["-virtfs", "local,path=/usr,mount_tag=usr,security_model=none,readonly=on,multidevs=remap"]
    (modem, guest_modem), (can, guest_can) = socket.socketpair(), socket.socketpair()
    ends = [guest_modem.fileno(), guest_can.fileno()]
    for end in ends:
        command += ["-chardev", f"socket,id=port{end},fd={end}", "-serial", f"chardev:port{end}"]
    for play, port in (module, modem), (adapter, can), (airbag, can):
        threading.Thread(target=play, args=(port,), daemon=True).start()
    qemu = subprocess.Popen(
        command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, pass_fds=ends, errors="replace"
    )
    try:
        passed = judge(qemu.stdout)
    finally:
        qemu.terminate()
        qemu.wait()
    sys.exit(0 if passed else "FAILED: the boot check")


main(*sys.argv[1:])
