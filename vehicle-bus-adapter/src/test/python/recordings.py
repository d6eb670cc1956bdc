"""'ivs bus' on recordings that python-can writes: a cross-check, and a benchmark.

Usage: recordings.py agree|speed LAUNCHER
"""
import gzip
import json
import logging
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import can

import drives

IDS = [(0x040, False), (0x7FF, False), (0x040, True), (0x18FEFC17, True)]
BLF_HEADER_BYTES = 144


def seeded_messages(count: int) -> list:
    """Classic, FD, remote and error frames, on two channels."""
    rng = random.Random(16)
    messages, now = [], 1_700_000_000.0
    for n in range(count):
        can_id, extended = rng.choice(IDS)
        kind = "classic" if n == 0 else rng.choices(["classic", "fd", "remote", "error"], [20, 5, 1, 1])[0]
        size = rng.choice([8, 12, 16, 20, 24, 32, 48, 64]) if kind == "fd" else rng.randint(1, 8)
        messages.append(can.Message(
            timestamp=now, arbitration_id=can_id, is_extended_id=extended, channel=rng.randrange(2),
            is_fd=kind == "fd", is_remote_frame=kind == "remote", is_error_frame=kind == "error",
            dlc=size, data=None if kind == "remote" else rng.randbytes(size)))
        now += rng.randint(1, 5000) / 1e6
    return messages


def write(writer, messages) -> None:
    with writer:
        for message in messages:
            writer.on_message_received(message)


def write_octet_dbc(path: Path) -> None:
    signals = "".join(f' SG_ B{at} : {8 * at}|8@1+ (1,0) [0|0] "" Ecu\n' for at in range(64))
    path.write_text("".join(f"BO_ {can_id | extended << 31} M{can_id}_{extended}: 64 Ecu\n{signals}"
                            for can_id, extended in IDS))


def compare(ivs: str, dbc: Path, recording: Path, written: list) -> None:
    done = subprocess.run([ivs, "bus", "decode", "--json", "--dbc", dbc, recording],
                          check=True, capture_output=True, text=True)
    assert not done.stderr, done.stderr
    read = [json.loads(line) for line in done.stdout.splitlines()]
    for ours, theirs in zip(read, written, strict=True):
        assert ours["message"] == f"M{theirs.arbitration_id}_{theirs.is_extended_id}", ours
        assert bytes(ours["signals"].values()) == theirs.data, ours
        assert abs(ours["time"] - read[0]["time"] - (theirs.timestamp - written[0].timestamp)) < 5e-6, ours
        assert (ours["channel"] == read[0]["channel"]) == (theirs.channel == written[0].channel), ours
    print(f"{recording.name}: all {len(read)} frames agree")


def agree(ivs: str, folder: Path) -> None:
    dbc = folder / "octets.dbc"
    write_octet_dbc(dbc)
    messages = seeded_messages(4000)
    data_frames = [m for m in messages if not m.is_remote_frame and not m.is_error_frame]
    for name, writer in (("drive.log", can.CanutilsLogWriter), ("drive.asc", can.ASCWriter),
                         ("drive.trc", can.TRCWriter), ("drive.blf", can.BLFWriter),
                         ("stored.blf", lambda file: can.BLFWriter(file, compression_level=0))):
        plain, packed = folder / name, folder / f"{name}.gz"
        write(writer(str(plain)), messages)
        packed.write_bytes(gzip.compress(plain.read_bytes()))
        # python-can writes no FD frame to TRC.
        written = [m for m in data_frames if not (m.is_fd and writer is can.TRCWriter)]
        compare(ivs, dbc, plain, written)
        compare(ivs, dbc, packed, written)


def speed(ivs: str, folder: Path) -> None:
    """python-can writes and reads two minutes, timed without its start. The hour repeats them."""
    frames, repeats = 120 * drives.FRAMES_A_SECOND, 30
    _, config, log = drives.prepare(folder, drives.SENT_MESSAGES, frames)
    for name, writer, reader in (("TRC", can.TRCWriter, can.TRCReader), ("BLF", can.BLFWriter, can.BLFReader)):
        short, hour = folder / f"short.{name}", folder / f"hour.{name}"
        write(writer(str(short)), can.CanutilsLogReader(str(log)))
        seconds = []
        for _ in range(5):
            started = time.monotonic()
            assert sum(1 for _ in reader(str(short))) == frames
            seconds.append(time.monotonic() - started)
        peer = frames / sorted(seconds)[2]
        content = short.read_bytes()
        body = content[BLF_HEADER_BYTES:] if name == "BLF" else content[content.index(b"\n ") + 1:]
        with hour.open("wb") as file:
            file.writelines([content] + [body] * (repeats - 1))
        ours = frames * repeats / drives.measure([ivs, "bus", "replay", "--config", config, "--expect", "0", hour])[0]
        print(f"bus replay, an hour of {name}: {ours / peer:.1f}x as fast as python-can reads it "
              f"({ours:,.0f} frames a second against {peer:,.0f})")
        hour.unlink()


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    with tempfile.TemporaryDirectory() as work:
        {"agree": agree, "speed": speed}[sys.argv[1]](sys.argv[2], Path(work))
