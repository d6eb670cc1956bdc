package ecall.ivs.warnings;

import java.util.ArrayList;
import java.util.List;

/** The warnings received, which also tell duplicates (TS 27.007 8.70, note 1). */
final class WarningStore {
  static final int CAPACITY = 128;
  static final long KEEP_MS = 3 * 60 * 60 * 1000L;

  private static final class Entry {
    final Warning warning;
    String network;
    long heardMs;

    Entry(Warning warning) {
      this.warning = warning;
      network = warning.network();
      heardMs = warning.receivedMs();
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private long lastHeardMs;

  /** Returns false for a duplicate. */
  boolean add(Warning warning) {
    // The three hours are those without any message, so even a duplicate starts them again.
    if (warning.receivedMs() - lastHeardMs >= KEEP_MS) {
      entries.clear();
    }
    lastHeardMs = warning.receivedMs();
    for (Entry entry : entries) {
      if (entry.warning.messageId() == warning.messageId()
          && entry.warning.serial() == warning.serial()
          && entry.network.equals(warning.network())) {
        entry.heardMs = lastHeardMs;
        return false;
      }
    }
    if (entries.size() == CAPACITY) {
      entries.remove(leastNeeded());
    }
    entries.add(new Entry(warning));
    return true;
  }

  /** The oldest test, or else the oldest warning. */
  private int leastNeeded() {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).warning.test()) {
        return i;
      }
    }
    return 0;
  }

  /** What came before any network was known is taken to be from this one. */
  void attributeTo(String network) {
    for (Entry entry : entries) {
      if (entry.network.isEmpty()) {
        entry.network = network;
      }
    }
  }

  /** Those that were heard in the last three hours, oldest first. */
  List<Warning> current(long nowMs) {
    List<Warning> current = new ArrayList<>();
    for (Entry entry : entries) {
      if (nowMs - entry.heardMs < KEEP_MS) {
        current.add(entry.warning);
      }
    }
    return List.copyOf(current);
  }
}
