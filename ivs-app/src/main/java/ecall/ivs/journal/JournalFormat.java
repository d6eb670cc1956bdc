package ecall.ivs.journal;

import ecall.ivs.call.Memory;
import ecall.ivs.call.Memory.Stage;
import ecall.ivs.call.Memory.Stored;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Trigger;
import ecall.msd.Msd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The journal's bytes, big-endian: {@code IVSJ}, a 16-bit version, the fields of {@link Memory} in
 * their order, and a CRC-32 of all that. Enumerations are stored by name, an MSD as its octets.
 */
final class JournalFormat {
  static final int VERSION = 1;

  /** Four times what two incidents with the longest MSDs take. */
  static final int MAX_BYTES = 2048;

  private static final int MAGIC = 0x4956534A;
  private static final int HEAD_BYTES = Integer.BYTES + Short.BYTES;

  private JournalFormat() {}

  static byte[] encode(Memory memory) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeShort(VERSION);
    out.writeBoolean(memory.crashLatched());
    out.writeLong(memory.msdHeldFor());
    write(out, memory.incident());
    write(out, memory.waiting());
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, @Nullable Stored incident) throws IOException {
    out.writeBoolean(incident != null);
    if (incident == null) {
      return;
    }
    out.writeLong(incident.id());
    out.writeUTF(incident.trigger().name());
    out.writeUTF(incident.mode().name());
    out.writeLong(incident.timestamp());
    out.writeLong(incident.triggerUtcMs());
    out.writeBoolean(incident.gnssDated());
    out.writeLong(incident.ageMs());
    out.writeUTF(incident.stage().name());
    out.writeLong(incident.stageAgeMs());
    out.writeLong(incident.lastCallAgeMs());
    out.writeInt(incident.attempts());
    out.writeInt(incident.redials());
    out.writeBoolean(incident.finished());
    out.writeBoolean(incident.doubtSpent());
    out.writeByte(incident.messageId());
    byte[] facts = incident.facts() == null ? new byte[0] : incident.facts().encode();
    out.writeByte(facts.length);
    out.write(facts);
  }

  /** The exception's message says what is wrong with the bytes, and quotes none of them. */
  static Memory decode(byte[] bytes) throws IOException {
    ByteBuffer frame = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    if (end < HEAD_BYTES || bytes.length > MAX_BYTES || frame.getInt() != MAGIC) {
      throw new IOException("it is cut short, or is no journal");
    }
    if (frame.getInt(end) != checksum(bytes, end)) {
      throw new IOException("its checksum is wrong");
    }
    int version = Short.toUnsignedInt(frame.getShort());
    if (version != VERSION) {
      throw new IOException("it has format version " + version + ", from a later release");
    }
    var in = new DataInputStream(new ByteArrayInputStream(bytes, HEAD_BYTES, end - HEAD_BYTES));
    try {
      return new Memory(in.readBoolean(), in.readLong(), read(in), read(in));
    } catch (IOException | RuntimeException e) {
      throw new IOException("its fields are malformed", e);
    }
  }

  private static @Nullable Stored read(DataInputStream in) throws IOException {
    if (!in.readBoolean()) {
      return null;
    }
    return new Stored(
        in.readLong(),
        Trigger.valueOf(in.readUTF()),
        Mode.valueOf(in.readUTF()),
        in.readLong(),
        in.readLong(),
        in.readBoolean(),
        in.readLong(),
        Stage.valueOf(in.readUTF()),
        in.readLong(),
        in.readLong(),
        in.readInt(),
        in.readInt(),
        in.readBoolean(),
        in.readBoolean(),
        in.readUnsignedByte(),
        facts(in.readNBytes(in.readUnsignedByte())));
  }

  private static @Nullable Msd facts(byte[] octets) {
    return octets.length == 0 ? null : Msd.decode(octets);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
