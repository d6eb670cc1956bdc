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
import ecall.msd.Msd;
import java.io.DataInputStream;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads the fields of format 1, which release 0.1.0 wrote. */
final class JournalFormat1 {
  private JournalFormat1() {}

  static Memory read(DataInputStream in) throws IOException {
    boolean crashLatched = in.readBoolean();
    long msdHeldFor = in.readLong();
    StoredIncident current = readIncident(in);
    StoredIncident waiting = readIncident(in);
    // This format does not say whether an attempt was in progress, so assume that one was.
    boolean calling = current != null && !current.progress().stage().isOver();
    return new Memory(
        new Incidents.Stored(crashLatched, current, waiting),
        calling ? Memory.OnLine.CALL : Memory.OnLine.NOTHING,
        msdHeldFor,
        IncidentRecord.EMPTY);
  }

  private static @Nullable StoredIncident readIncident(DataInputStream in) throws IOException {
    if (!in.readBoolean()) {
      return null;
    }
    long id = in.readLong();
    Trigger trigger = Trigger.valueOf(in.readUTF());
    Mode mode = Mode.valueOf(in.readUTF());
    long timestamp = in.readLong();
    Dates dates = dates(in.readLong(), in.readBoolean());
    Duration age = Duration.ofMillis(in.readLong());
    String stage = in.readUTF();
    Duration stageBegan = Duration.ofMillis(in.readLong());
    Duration lastCall = readOptionalDuration(in);
    int attempts = in.readInt();
    int drops = in.readInt();
    Progress progress = new Progress(stage(stage, in.readBoolean()), 0, drops, in.readBoolean());
    return new StoredIncident(
        id,
        trigger,
        mode,
        age,
        dates,
        progress,
        stageBegan,
        lastCall == null && attempts > 0 ? age : lastCall,
        attempts,
        timestamp,
        in.readUnsignedByte(),
        readMsd(in));
  }

  private static Dates dates(long utcMs, boolean byGnss) {
    if (utcMs == 0) {
      return Dates.NONE;
    }
    return byGnss
        ? new Dates(new Utc(utcMs, Utc.Source.GNSS), null)
        : new Dates(null, new Utc(utcMs, Utc.Source.SYSTEM_CLOCK));
  }

  /** An incident that was cleared down and is in a call again is in a call-back. */
  private static Stage stage(String name, boolean clearedDown) throws IOException {
    return switch (name) {
      case "OWED" -> Stage.OWED;
      case "IN_CALL" -> clearedDown ? Stage.FINISHED : Stage.IN_CALL;
      case "REDIAL" -> Stage.DROPPED;
      case "OVER" -> Stage.FINISHED;
      default -> throw new IOException("unknown stage");
    };
  }

  static @Nullable Duration readOptionalDuration(DataInputStream in) throws IOException {
    long ms = in.readLong();
    return ms < 0 ? null : Duration.ofMillis(ms);
  }

  static @Nullable Msd readMsd(DataInputStream in) throws IOException {
    byte[] octets = in.readNBytes(in.readUnsignedByte());
    return octets.length == 0 ? null : Msd.decode(octets);
  }
}
