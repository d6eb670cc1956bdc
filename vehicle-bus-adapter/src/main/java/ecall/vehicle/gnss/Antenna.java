package ecall.vehicle.gnss;

import org.jspecify.annotations.Nullable;

/** What a receiver's antenna supervisor reports. */
enum Antenna {
  OK,
  OPEN,
  SHORT;

  /** Reads a TXT sentence, as in {@code ANTSTATUS=OPEN} or {@code ANTENNA OPEN}; else null. */
  static @Nullable Antenna of(Sentence txt) {
    String text = txt.text(4).trim();
    for (Antenna state : values()) {
      if (text.equals("ANTSTATUS=" + state.name()) || text.equals("ANTENNA " + state.name())) {
        return state;
      }
    }
    return null;
  }
}
