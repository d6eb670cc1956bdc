"""Prints a made-up drive of the example vehicle, in candump's log form.

Usage: example_drive.py [crash]. The car drives, is parked for ten minutes, and drives again.
"""
import sys

DATA_ID = 0x21


def crc8h2f(data: bytes) -> int:
    crc = 0xFF
    for octet in data:
        crc ^= octet
        for _ in range(8):
            crc = (crc << 1 ^ (0x2F if crc & 0x80 else 0)) & 0xFF
    return crc ^ 0xFF


def emit(start: int, seconds: int, ignition: bool, crash: int = 0) -> None:
    for step in range(20 * seconds):
        time = f"({start + step / 20:.6f}) can0"
        print(f"{time} 2BC#{0x02 | ignition << 3:02X}")
        if ignition:
            body = bytes([step % 16, crash])
            print(f"{time} 021#{crc8h2f(body + bytes([DATA_ID])):02X}{body.hex().upper()}")


emit(1_700_000_000, 30, ignition=True)
emit(1_700_000_030, 2, ignition=False)
emit(1_700_000_632, 30, ignition=True)
if sys.argv[1:] == ["crash"]:
    emit(1_700_000_662, 2, ignition=True, crash=1)
