package ecall.vehicle.e2e;

import ecall.vehicle.can.Frame;

/** A CRC of 8 or 16 bits, highest bit first. The caller gives the start value and the final XOR. */
final class Crc {
  private final char[] table = new char[256];
  private final int shift;
  private final int mask;

  Crc(int width, int polynomial) {
    shift = width - 8;
    mask = (1 << width) - 1;
    for (int octet = 0; octet < table.length; octet++) {
      int crc = octet << shift;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1) ^ ((crc >> (width - 1)) * polynomial);
        crc &= mask;
      }
      table[octet] = (char) crc;
    }
  }

  int add(int crc, int octet) {
    return ((crc << 8) & mask) ^ table[((crc >> shift) ^ octet) & 0xFF];
  }

  /** Adds the frame's data, but for the bytes that hold the CRC itself. */
  int addData(int start, Frame frame, int crcOffset) {
    int crc = start;
    for (int at = 0; at < frame.length(); at++) {
      if (at < crcOffset || at > crcOffset + shift / 8) {
        crc = add(crc, frame.octet(at));
      }
    }
    return crc;
  }
}
