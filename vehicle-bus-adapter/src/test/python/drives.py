"""Benchmarks and a cross-check of 'ivs bus', on a seeded vehicle and drive.

Usage: drives.py replay|scaling|agree LAUNCHER
"""
import json
import logging
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path

RULES = """\
[bus]
dbc = "{dbc}"
[[bus.crash]]
"M0.S0" = 5
"M1.S0" = 5
[[bus.seat]]
"M2.S0" = 1
"""
SENT_MESSAGES = 100
FRAMES_A_SECOND = 2000


def write_dbc(path: Path, messages: int) -> None:
    """Messages of eight bytes in both byte orders, every fifth one multiplexed: 2 KB each."""
    rng = random.Random(1)
    layout, remarks = ['VERSION ""', "BU_: Ecu"], []
    for m in range(messages):
        key = m + 1 if m < SENT_MESSAGES // 2 else 0x80000000 | (m << 8)
        layout.append(f"\nBO_ {key} M{m}: 8 Ecu")
        bit = s = 0
        while bit < 64:
            length = 3 if s == 0 else min(rng.choice([1, 1, 2, 3, 4, 8, 12, 16]), 64 - bit)
            place = f"{bit ^ 7}|{length}@0" if m % 2 else f"{bit}|{length}@1"
            mux = "" if m % 5 != 4 else " M" if s == 0 else f" m{s % 8}"
            sign = rng.choice("+-") if s else "+"
            scale = rng.choice(["1,0", "0.1,0", "0.5,-40"]) if s else "1,0"
            layout.append(f' SG_ S{s}{mux} : {place}{sign} ({scale}) [0|0] "" Ecu')
            remarks.append(f'CM_ SG_ {key} S{s} "What signal {s} of this message means,\nin two lines.";')
            remarks.append(f'VAL_ {key} S{s} 0 "Off" 1 "On" ;')
            bit, s = bit + length, s + 1
    path.write_text("\n".join(layout + [""] + remarks) + "\n")


def write_drive(path: Path, frames: int) -> None:
    rng = random.Random(2)
    with path.open("w") as log:
        for n in range(frames):
            m = n % SENT_MESSAGES
            can_id = f"{m + 1:03X}" if m < SENT_MESSAGES // 2 else f"{m << 8:08X}"
            data = rng.getrandbits(64) & ~(4 << 56 if m == 0 else 0)  # M0.S0 is never 5.
            log.write(f"({1700000000 + n / FRAMES_A_SECOND:.6f}) can0 {can_id}#{data:016X}\n")


def canmatrix_decode(dbc: Path, log: Path):
    logging.disable(logging.WARNING)
    import canmatrix.formats

    matrix = canmatrix.formats.loadp_flat(str(dbc))
    by_id = {frame.arbitration_id.id: frame for frame in matrix.frames}
    with log.open() as lines:
        for line in lines:
            can_id, data = line.split()[2].split("#")
            yield by_id[int(can_id, 16)].decode(bytearray.fromhex(data))


def measure(command: list) -> tuple[float, float]:
    """Seconds and peak resident MB of a whole process; medians of five."""
    runs = []
    for _ in range(5):
        started = time.monotonic()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        assert process.returncode == 0, f"{command} exited {process.returncode}"
        runs.append((time.monotonic() - started, usage.ru_maxrss / 1024))
    return statistics.median(run[0] for run in runs), statistics.median(run[1] for run in runs)


def prepare(folder: Path, messages: int, frames: int) -> tuple[Path, Path, Path]:
    dbc, log = folder / f"{messages}.dbc", folder / f"{frames}.log"
    write_dbc(dbc, messages)
    if not log.exists():
        write_drive(log, frames)
    dbc.with_suffix(".toml").write_text(RULES.format(dbc=dbc.name))
    return dbc, dbc.with_suffix(".toml"), log


def replay(ivs: str, folder: Path) -> None:
    """canmatrix has a steady pace and is timed without its start, so two minutes do for it."""
    dbc, config, short = prepare(folder, SENT_MESSAGES, 120 * FRAMES_A_SECOND)
    decoded = canmatrix_decode(dbc, short)
    next(decoded)
    started = time.monotonic()
    peer = sum(1 for _ in decoded) / (time.monotonic() - started)
    for name, minutes, arguments in (
        ("bus replay", 10, ["replay", "--config", config, "--expect", "0"]),
        ("bus replay", 60, ["replay", "--config", config, "--expect", "0"]),
        ("bus decode --json", 10, ["decode", "--dbc", dbc, "--json"]),
    ):
        frames = 60 * minutes * FRAMES_A_SECOND
        _, _, log = prepare(folder, SENT_MESSAGES, frames)
        ours = frames / measure([ivs, "bus", *arguments, log])[0]
        print(f"{name}, a drive of {minutes} minutes: {ours / peer:.1f}x as fast as canmatrix "
              f"({ours:,.0f} frames a second against {peer:,.0f})")


def scaling(ivs: str, folder: Path) -> None:
    def run(messages: int, frames: int) -> tuple[float, float, float]:
        dbc, config, log = prepare(folder, messages, frames)
        size = (dbc if frames < 1000 else log).stat().st_size / 1e6
        return size, *measure([ivs, "bus", "replay", "--config", config, "--expect", "0", log])

    for name, small, large in (
        ("DBC file", run(650, 100), run(6500, 100)),
        ("recording", run(SENT_MESSAGES, 300_000), run(SENT_MESSAGES, 3_000_000)),
    ):
        print(f"{name} of {large[0]:.0f} MB against {small[0]:.1f} MB: "
              f"{large[1] / small[1]:.1f}x the time ({large[1]:.2f} s against {small[1]:.2f} s), "
              f"{large[2] / small[2]:.2f}x the memory ({large[2]:.0f} MB against {small[2]:.0f} MB)")


def agree(ivs: str, folder: Path) -> None:
    dbc, _, log = prepare(folder, SENT_MESSAGES, 5000)
    printed = subprocess.run([ivs, "bus", "decode", "--json", "--dbc", dbc, log],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    values = 0
    for line, theirs in zip(printed.splitlines(), canmatrix_decode(dbc, log), strict=True):
        ours = json.loads(line, parse_float=Decimal)["signals"]
        assert ours == {name: signal.phys_value for name, signal in theirs.items()}, line
        values += len(ours)
    print(f"canmatrix agrees on all {values} values")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as work:
        {"replay": replay, "scaling": scaling, "agree": agree}[sys.argv[1]](sys.argv[2], Path(work))
