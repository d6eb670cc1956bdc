package ecall.ivs.call;

import ecall.ivs.line.CallType;
import ecall.msd.Msd;
import ecall.msd.MsdBuilder;
import org.jspecify.annotations.Nullable;

/** Makes an incident's MSDs: what is known now, and for the rest what was known before. */
final class IncidentMsd {
  private static final int LAST_ID = 255;

  final long timestamp;

  /** The id of the last MSD that the module took, or 0. */
  int messageId;

  @Nullable Msd facts;

  IncidentMsd(long timestamp) {
    this.timestamp = timestamp;
  }

  /** A dial is no request, so a redial repeats the last id. */
  int idForDial() {
    return Math.max(1, messageId);
  }

  int idForRequest() {
    return messageId % LAST_ID + 1;
  }

  /** Null if the vehicle's side has failed: a call without an MSD is better than none. */
  @Nullable Msd make(int id, CallType type, boolean crash, Context context) {
    try {
      Msd now = context.surroundings.observe(crash, context.nowMs);
      MsdBuilder builder = now.toBuilder();
      if (facts != null) {
        fillGaps(builder, now, facts);
      }
      builder.messageId(id).timestamp(timestamp).automatic(crash).testCall(!type.emergency());
      facts = builder.build();
      return facts;
    } catch (RuntimeException e) {
      context.failure = e;
      return null;
    }
  }

  private static void fillGaps(MsdBuilder builder, Msd now, Msd before) {
    builder.vin(before.vin());
    if (now.position().isEmpty() && before.position().isPresent()) {
      // The receiver has lost its memory. Nobody knows how far the vehicle has moved since.
      builder.position(before.position().get(), false).direction(before.direction().orElse(null));
      builder.recentN1(before.recentN1().orElse(null)).recentN2(before.recentN2().orElse(null));
    }
    // The count at the trigger holds: belts are undone after a crash, and the bus may be cut.
    if (before.occupants().isPresent()) {
      builder.occupants(Math.max(before.occupants().getAsInt(), now.occupants().orElse(0)));
    }
    if (now.additionalData().isEmpty()) {
      builder.additionalData(before.additionalData().orElse(null));
    }
  }

  /** For a module that refuses a long line. Null if there is nothing to leave out. */
  static @Nullable Msd shortened(Msd msd) {
    return msd.additionalData().isEmpty() ? null : msd.toBuilder().additionalData(null).build();
  }
}
