package ecall.ivs.incident;

import ecall.ivs.time.Utc;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import org.jspecify.annotations.Nullable;

/** What an incident's MSDs have in common: the timestamp, the run of ids, and earlier facts. */
final class IncidentMsds {
  private static final int LAST_ID = 255;

  private long timestamp;
  private int messageId;
  private @Nullable Msd last;

  IncidentMsds(long timestamp, int messageId, @Nullable Msd last) {
    this.timestamp = timestamp;
    this.messageId = messageId;
    this.last = last;
  }

  long timestamp() {
    return timestamp;
  }

  int messageId() {
    return messageId;
  }

  @Nullable Msd last() {
    return last;
  }

  /** A date that only confirms the timestamp leaves it as it is. */
  void date(Utc trigger) {
    long seconds = trigger.ms() / 1000;
    if (Math.abs(seconds - timestamp) > Age.JITTER.toSeconds() && seconds >>> Integer.SIZE == 0) {
      timestamp = seconds;
    }
  }

  /** Only a request gets the next id, so a redial repeats the last one. */
  Msd make(Msd observed, boolean nextId, boolean automatic, boolean testCall) {
    int id = nextId ? messageId % LAST_ID + 1 : Math.max(1, messageId);
    MsdBuilder msd = withGapsFilled(observed, last).messageId(id).timestamp(timestamp);
    last = msd.automatic(automatic).testCall(testCall).build();
    return last;
  }

  void sent(int id) {
    messageId = id;
  }

  /** Keeps what is known only from the incident that this one replaces. */
  void inherit(IncidentMsds earlier) {
    last = last == null ? earlier.last : withGapsFilled(last, earlier.last).build();
  }

  private static MsdBuilder withGapsFilled(Msd now, @Nullable Msd before) {
    MsdBuilder msd = now.toBuilder();
    if (before == null) {
      return msd;
    }
    msd.vin(before.vin());
    if (now.position().isEmpty() && before.position().isPresent()) {
      // The vehicle may have moved since, so this position is not trusted.
      msd.position(before.position().get(), false).direction(before.direction().orElse(null));
      msd.recentN1(before.recentN1().orElse(null)).recentN2(before.recentN2().orElse(null));
    }
    // People undo their belts after a crash, and the bus may be cut.
    if (before.occupants().isPresent()) {
      msd.occupants(Math.max(before.occupants().getAsInt(), now.occupants().orElse(0)));
    }
    if (now.additionalData().isEmpty()) {
      msd.additionalData(before.additionalData().orElse(null));
    }
    return msd;
  }
}
