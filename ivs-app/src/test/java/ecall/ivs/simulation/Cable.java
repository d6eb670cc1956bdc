package ecall.ivs.simulation;

import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One direction of the serial line. It keeps the order, and may split, lose or garble a line. */
final class Cable {
  private final Time time;
  private final SplittableRandom random;
  private final Consumer<String> farEnd;
  private long freeAtMs;

  /** How many lines in a hundred are damaged. */
  int noise;

  Cable(Time time, SplittableRandom random, Consumer<String> farEnd) {
    this.time = time;
    this.random = random;
    this.farEnd = farEnd;
  }

  void send(String text) {
    String sent = noise > 0 && random.nextInt(100) < noise ? damaged(text) : text;
    int split = random.nextInt(8) == 0 ? random.nextInt(sent.length() + 1) : 0;
    carry(sent.substring(0, split), 1);
    carry(sent.substring(split), 1);
  }

  /** Holds back all that is sent from now on, for that long. */
  void stall(long ms) {
    freeAtMs = Math.max(freeAtMs, time.nowMs() + ms);
  }

  private void carry(String bytes, long ms) {
    if (!bytes.isEmpty()) {
      freeAtMs = Math.max(freeAtMs, time.nowMs()) + ms;
      time.after(freeAtMs - time.nowMs(), () -> farEnd.accept(bytes));
    }
  }

  // No digit becomes another: a line without a checksum cannot show that.
  private String damaged(String text) {
    int at = random.nextInt(text.length());
    return random.nextBoolean()
        ? ""
        : text.substring(0, at) + (char) random.nextInt(0x80, 0x100) + text.substring(at + 1);
  }
}
