package ecall.ivs.fleet.outbox;

import ecall.ivs.fleet.v1.Event;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The octets of the outbox's files, version 1. Numbers are big-endian, of eight octets.
 *
 * <pre>
 * ledger  "IVL" 01, stream, next sequence, running time, expired, dropped, CRC-32
 * event   "IVE" 01, limit by running time, limit by UTC, the Event of fleet.proto, CRC-32
 * </pre>
 */
final class OutboxFormat {
  /** Several times the largest event. */
  static final int MAX_FILE_OCTETS = 4096;

  private static final int LEDGER = 0x49564C01;
  private static final int EVENT = 0x49564501;
  private static final int FRAME_OCTETS = 8;

  private OutboxFormat() {}

  static byte[] encode(Ledger ledger) {
    return seal(
        begin(LEDGER, 40)
            .putLong(ledger.stream())
            .putLong(ledger.nextSequence())
            .putLong(ledger.runMs())
            .putLong(ledger.expired())
            .putLong(ledger.dropped()));
  }

  static byte[] encode(StoredEvent stored) {
    byte[] event = stored.event().toByteArray();
    return seal(
        begin(EVENT, 16 + event.length)
            .putLong(stored.eraseRunMs())
            .putLong(stored.eraseUtcMs())
            .put(event));
  }

  static Ledger ledger(byte[] octets) throws IOException {
    ByteBuffer in = open(LEDGER, 40, octets);
    return new Ledger(in.getLong(), in.getLong(), in.getLong(), in.getLong(), in.getLong());
  }

  static StoredEvent event(long file, byte[] octets) throws IOException {
    ByteBuffer in = open(EVENT, 16, octets);
    return new StoredEvent(file, in.getLong(), in.getLong(), Event.parseFrom(in));
  }

  private static ByteBuffer begin(int mark, int octets) {
    return ByteBuffer.allocate(FRAME_OCTETS + octets).putInt(mark);
  }

  private static byte[] seal(ByteBuffer out) {
    byte[] file = new byte[out.capacity()];
    out.get(0, file);
    ByteBuffer.wrap(file).putInt(file.length - 4, crc(file));
    return file;
  }

  private static ByteBuffer open(int mark, int minOctets, byte[] octets) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(octets);
    if (octets.length < FRAME_OCTETS + minOctets
        || in.getInt() != mark
        || in.getInt(octets.length - 4) != crc(octets)) {
      throw new IOException("damaged, or of another version");
    }
    return in.limit(octets.length - 4);
  }

  private static int crc(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - 4);
    return (int) crc.getValue();
  }
}
