package ecall.ivs.at;

import java.util.HashMap;
import java.util.Map;

/** What the channel has learned about this module's speed. It decides when a check is made. */
final class Pace {
  private static final long QUICK_MS = 500;

  // One entry for each of the unit's own commands that has been slow.
  private final Map<String, Long> slowMs = new HashMap<>();
  private long latestMs;
  private boolean answersDialOnPickUp;
  private boolean dialLost;
  private boolean sleeps;

  void answered(Command command, long tookMs) {
    latestMs = tookMs;
    dialLost &= !command.dials();
    if (tookMs > QUICK_MS || !slowMs.isEmpty()) {
      long rememberedMs = Math.max(tookMs, slowMs.getOrDefault(command.name(), 0L) * 3 / 4);
      if (rememberedMs > QUICK_MS) {
        slowMs.put(command.name(), rememberedMs);
      } else {
        slowMs.remove(command.name());
      }
    }
  }

  /** The module has answered a marker, and never this command. */
  void lost(Command command, boolean afterIdle) {
    sleeps |= afterIdle;
    if (command.dials()) {
      answersDialOnPickUp |= dialLost; // Some modules abort a dial without a word.
      dialLost = true;
    }
  }

  /** A dial was answered only after a check, which has probably aborted it (V.250 5.6.1). */
  void dialAborted() {
    answersDialOnPickUp = true;
  }

  void moduleRestarted() {
    sleeps = false;
  }

  /** Whether the UART sleeps when idle, and loses the characters that wake it. */
  boolean sleeps() {
    return sleeps;
  }

  long timeoutMs(Command command) {
    return answersDialOnPickUp && command.dials()
        ? Math.max(command.timeoutMs, Command.PICK_UP_TIMEOUT_MS)
        : command.timeoutMs;
  }

  /** Twice what the command, or the one before it, has lately taken. */
  long expectedMs(Command command) {
    long ownMs = slowMs.isEmpty() ? 0 : slowMs.getOrDefault(command.name(), 0L);
    return Math.min(AtChannel.SLOWEST_ANSWER_MS, 2 * Math.max(latestMs, ownMs));
  }
}
