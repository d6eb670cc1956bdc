"""Runs inside a virtual machine: the packaged unit on the kernel's own vcan and input devices.

Usage: kernel_guest.py LAUNCHER. The module is a pseudo-terminal, and the unit is in test mode.
"""
import fcntl
import os
import signal
import socket
import struct
import subprocess
import sys
import threading
import time
import tty
from pathlib import Path

WORK = Path("/run/check")
KEY = 256
DBC = """\
BO_ 64 Airbag: 1 X
 SG_ Level : 0|3@1+ (1,0) [0|7] "" X
BO_ 96 Roof: 1 X
 SG_ Sos : 0|1@1+ (1,0) [0|1] "" X
BO_ 2566844672 Truck: 12 X
 SG_ Hit : 88|1@1+ (1,0) [0|1] "" X
"""
CONFIG = f"""\
state_dir = "state"
[vehicle]
vin = "ECALLEXAMPLE02020"
type = "M1"
propulsion = ["diesel"]
[call]
mode = "test"
[modem]
device = "modem"
[button]
device = "button"
key_code = {KEY}
[bus]
socketcan = "vcan0"
dbc = "car.dbc"
id_mask = 0x03FFFF00
[[bus.crash]]
"Airbag.Level" = 5
[[bus.crash]]
"Truck.Hit" = 1
[[bus.sos]]
"Roof.Sos" = 1
"""


class Unit:
    """The unit, with a module that answers OK and counts the dials."""

    def __init__(self, name: str):
        self.folder, self.dials, self.seen = WORK / name, 0, 0
        self.folder.mkdir(parents=True)
        (self.folder / "car.dbc").write_text(DBC)
        (self.folder / "ivs.toml").write_text(CONFIG)
        (self.folder / "button").symlink_to(BUTTON_DEVICE)
        self.master, self.slave = os.openpty()
        tty.setraw(self.slave)
        (self.folder / "modem").symlink_to(os.ttyname(self.slave))
        threading.Thread(target=self.answer, daemon=True).start()
        with (self.folder / "log").open("w") as log:
            command = [sys.argv[1], "run", "--config", self.folder / "ivs.toml"]
            self.process = subprocess.Popen(command, stdout=log, stderr=log)

    def answer(self) -> None:
        pending = b""
        while True:
            *commands, pending = (pending + os.read(self.master, 4096)).split(b"\r")
            for command in commands:
                self.dials += command.strip().startswith(b"AT+CECALL=0")
                report = b"\r\n+CSQ: 20,99\r\n" if command.endswith(b"+CSQ") else b""
                os.write(self.master, report + b"\r\nOK\r\n")

    def log(self) -> str:
        return (self.folder / "log").read_text()

    def expect(self, what: str, condition) -> None:
        deadline = time.monotonic() + 180
        while not condition():
            alive = time.monotonic() < deadline and self.process.poll() is None
            assert alive, f"no sign that {what}:\n{self.log()}"
            time.sleep(0.2)
        print("ok:", what, flush=True)

    def expect_log(self, text: str) -> None:
        self.expect(f"the log says '{text}'", lambda: text in self.log()[self.seen:])
        self.seen = self.log().index(text, self.seen)

    def expect_listening(self) -> None:
        self.expect("the kernel has its filter", lambda: "03ffff00" in filters())
        time.sleep(1)

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()


def filters() -> str:
    """The masks of the 29-bit filters, less the two flag bits at their top."""
    return Path("/proc/net/can/rcvlist_fil").read_text().replace("c3ffff00", "03ffff00")


def run(command: str) -> None:
    subprocess.run(command.split(), check=True)


def make_button() -> int:
    # The ioctls of linux/uinput.h: UI_SET_EVBIT, UI_SET_KEYBIT, UI_DEV_SETUP, UI_DEV_CREATE.
    device = os.open("/dev/uinput", os.O_WRONLY)
    fcntl.ioctl(device, 0x40045564, 1)
    fcntl.ioctl(device, 0x40045565, KEY)
    fcntl.ioctl(device, 0x405C5503, struct.pack("4H80sI", 0x19, 1, 1, 1, b"sos", 0))
    fcntl.ioctl(device, 0x5501)
    return device


def set_key(value: int) -> None:
    os.write(BUTTON, struct.pack("qqHHi", 0, 0, 1, KEY, value) + bytes(24))


def an_interface_that_comes_and_goes_still_delivers_the_crash() -> None:
    unit = Unit("faults")
    unit.expect_log("vcan0 does not exist")
    run("ip link add vcan0 type vcan")
    unit.expect_log("vcan0 is down")
    run("ip link set vcan0 mtu 72 up")
    unit.expect_listening()
    run("cansend vcan0 20000040#0000000000000000")
    unit.expect_log("vcan0 is bus-off")
    run("ip link set vcan0 down")
    unit.expect_log("vcan0 is down")
    run("ip link set vcan0 up")
    unit.expect_listening()
    for harmless in ("040#04", "041#05", "00000040#05", "040#R1", "040#", "0CFEF153#01"):
        run(f"cansend vcan0 {harmless}")
    time.sleep(3)
    assert unit.dials == 0, "a harmless frame placed a call"
    run("cansend vcan0 040#05")
    unit.expect("one crash frame is dialled", lambda: unit.dials)
    unit.stop()


def an_fd_frame_matches_under_the_mask_in_a_flood() -> None:
    unit = Unit("flood")
    unit.expect_listening()
    flood = subprocess.Popen("cangen vcan0 -g 0 -i -I 123".split())
    time.sleep(1)
    run("cansend vcan0 0CFEF153##1" + "00" * 11 + "01")
    unit.expect("one FD frame in a flood is dialled", lambda: unit.dials)
    assert flood.poll() is None, "there was no flood"
    flood.kill()
    unit.stop()


def brush_both_buttons_during_a_stall(unit: Unit) -> None:
    with socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) as bus:
        bus.bind(("vcan0",))
        up, down = (struct.pack("IB3x8s", 96, 1, bytes([value])) for value in (0, 1))
        bus.send(up)
        bus.send(down)
        set_key(1)
        time.sleep(0.2)
        unit.process.send_signal(signal.SIGSTOP)
        for frame in (down, down, up):
            bus.send(frame)
        set_key(0)
    time.sleep(1.05)
    unit.process.send_signal(signal.SIGCONT)
    time.sleep(2)
    assert unit.dials == 0, "a stall made a call of a brush"


def a_wired_button_must_be_pressed_after_the_start_and_held() -> None:
    set_key(1)
    unit = Unit("button")
    unit.expect_listening()
    time.sleep(4)
    for value in (0, 1, 0):
        set_key(value)
    time.sleep(3)
    assert unit.dials == 0, "a stuck button or a tap placed a call"
    brush_both_buttons_during_a_stall(unit)
    set_key(1)
    unit.expect("a held button is dialled", lambda: unit.dials)
    unit.stop()


BUTTON = make_button()
BUTTON_DEVICE = "/dev/input/" + next(Path("/sys/devices/virtual/input").glob("*/event*")).name
an_interface_that_comes_and_goes_still_delivers_the_crash()
an_fd_frame_matches_under_the_mask_in_a_flood()
a_wired_button_must_be_pressed_after_the_start_and_held()
print("kernel check passed")
