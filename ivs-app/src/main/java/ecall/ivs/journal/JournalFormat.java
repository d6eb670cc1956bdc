package ecall.ivs.journal;

import ecall.ivs.call.IncidentRecord;
import ecall.ivs.call.Memory;
import ecall.ivs.incident.Incidents;
import ecall.ivs.incident.Mode;
import ecall.ivs.incident.Progress;
import ecall.ivs.incident.Stage;
import ecall.ivs.incident.StoredIncident;
import ecall.ivs.incident.Trigger;
import ecall.ivs.time.Dates;
import ecall.ivs.time.Utc;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * One copy of the journal, big-endian: {@code IVSJ}, a 16-bit version, the fields, a CRC-32 of all
 * that, and zeros to the end of its block. Enumerations are stored by name, an MSD as its octets.
 */
final class JournalFormat {
  static final int VERSION = 2;

  /** More than two incidents with the longest MSDs and a full record take. */
  static final int BLOCK_BYTES = 8192;

  private static final int MAGIC = 0x4956534A;

  /** {@code runId} tells which run of the unit wrote it; in format 1 its checksum stands in. */
  record Copy(long runId, Memory memory) {}

  /** The message says what is wrong with the bytes, and quotes none of them. */
  static final class MalformedException extends IOException {
    private static final long serialVersionUID = 1L;

    MalformedException(String reason) {
      super(reason);
    }
  }

  private JournalFormat() {}

  static byte[] encode(Memory memory, long runId) throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeShort(VERSION);
    out.writeLong(runId);
    out.writeBoolean(memory.incidents().crashLatched());
    write(out, memory.incidents().current());
    write(out, memory.incidents().waiting());
    out.writeUTF(memory.onLine().name());
    out.writeLong(memory.msdHeldFor());
    write(out, memory.incidentRecord());
    out.writeInt(checksum(bytes.toByteArray(), 0, bytes.size()));
    if (bytes.size() > BLOCK_BYTES) {
      throw new IOException("the state has more than " + BLOCK_BYTES + " bytes");
    }
    return Arrays.copyOf(bytes.toByteArray(), BLOCK_BYTES);
  }

  static Copy decode(byte[] bytes, int offset) throws MalformedException {
    int length = Math.min(bytes.length - offset, BLOCK_BYTES);
    var in = new DataInputStream(new ByteArrayInputStream(bytes, offset, length));
    try {
      if (in.readInt() != MAGIC) {
        throw new MalformedException("it is no journal");
      }
      int version = in.readUnsignedShort();
      if (version != 1 && version != VERSION) {
        throw new MalformedException("it has format version " + version + ", from a later release");
      }
      long runId = version == 1 ? 0 : in.readLong();
      Memory memory = version == 1 ? JournalFormat1.read(in) : readMemory(in);
      int checksum = checksum(bytes, offset, length - in.available());
      if (checksum != in.readInt()) {
        throw new MalformedException("its checksum is wrong");
      }
      return new Copy(version == 1 ? checksum | 1L : runId, memory);
    } catch (MalformedException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new MalformedException("it is cut short or garbled");
    }
  }

  private static Memory readMemory(DataInputStream in) throws IOException {
    return new Memory(
        new Incidents.Stored(in.readBoolean(), readIncident(in), readIncident(in)),
        Memory.OnLine.valueOf(in.readUTF()),
        in.readLong(),
        readRecord(in));
  }

  private static void write(DataOutputStream out, @Nullable StoredIncident incident)
      throws IOException {
    out.writeBoolean(incident != null);
    if (incident == null) {
      return;
    }
    out.writeLong(incident.id());
    out.writeUTF(incident.trigger().name());
    out.writeUTF(incident.mode().name());
    out.writeLong(incident.age().toMillis());
    write(out, incident.dates().gnss());
    write(out, incident.dates().system());
    out.writeUTF(incident.progress().stage().name());
    out.writeInt(incident.progress().rejections());
    out.writeInt(incident.progress().drops());
    out.writeBoolean(incident.progress().unknownRedialled());
    out.writeLong(incident.stageBegan().toMillis());
    out.writeLong(incident.lastCall() == null ? -1 : incident.lastCall().toMillis());
    out.writeInt(incident.attempts());
    out.writeLong(incident.timestamp());
    out.writeByte(incident.messageId());
    byte[] msd = incident.lastMsd() == null ? new byte[0] : incident.lastMsd().encode();
    out.writeByte(msd.length);
    out.write(msd);
  }

  private static @Nullable StoredIncident readIncident(DataInputStream in) throws IOException {
    if (!in.readBoolean()) {
      return null;
    }
    return new StoredIncident(
        in.readLong(),
        Trigger.valueOf(in.readUTF()),
        Mode.valueOf(in.readUTF()),
        Duration.ofMillis(in.readLong()),
        new Dates(readDate(in), readDate(in)),
        new Progress(Stage.valueOf(in.readUTF()), in.readInt(), in.readInt(), in.readBoolean()),
        Duration.ofMillis(in.readLong()),
        JournalFormat1.readOptionalDuration(in),
        in.readInt(),
        in.readLong(),
        in.readUnsignedByte(),
        JournalFormat1.readMsd(in));
  }

  private static void write(DataOutputStream out, @Nullable Utc date) throws IOException {
    out.writeBoolean(date != null);
    if (date != null) {
      out.writeLong(date.ms());
      out.writeUTF(date.source().name());
    }
  }

  private static @Nullable Utc readDate(DataInputStream in) throws IOException {
    return in.readBoolean() ? new Utc(in.readLong(), Utc.Source.valueOf(in.readUTF())) : null;
  }

  private static void write(DataOutputStream out, IncidentRecord record) throws IOException {
    out.writeLong(record.incidentId());
    out.writeByte(record.steps().size());
    for (IncidentRecord.Entry entry : record.steps()) {
      out.writeLong(entry.utcMs());
      out.writeUTF(entry.step());
      out.writeUTF(entry.detail());
    }
    out.writeInt(record.omitted());
  }

  private static IncidentRecord readRecord(DataInputStream in) throws IOException {
    long incidentId = in.readLong();
    List<IncidentRecord.Entry> steps = new ArrayList<>();
    for (int left = in.readUnsignedByte(); left > 0; left--) {
      steps.add(new IncidentRecord.Entry(in.readLong(), in.readUTF(), in.readUTF()));
    }
    return new IncidentRecord(incidentId, List.copyOf(steps), in.readInt());
  }

  private static int checksum(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
