package ecall.ivs.config.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Collects what is wrong with a file. Sections may be read on different threads. */
public final class Problems {
  private static final int MAX_KEPT = 500;

  private final List<Problem> found = new ArrayList<>();
  private final Set<String> texts = new HashSet<>();
  private final Set<String> validKeys = new TreeSet<>();
  private int taken;
  private int mistakes;

  synchronized void add(Problem problem) {
    // Two sections may read one key, so drop a repeat.
    if (found.size() < MAX_KEPT && !texts.add(problem.toString())) {
      return;
    }
    mistakes += problem.warning() ? 0 : 1;
    if (found.size() < MAX_KEPT) {
      found.add(problem);
    }
  }

  /** How many were found so far. Warnings do not count. */
  public synchronized int mistakes() {
    return mistakes;
  }

  /** Those found since the last call, by line. Only a file's first 500 are kept. */
  public synchronized List<Problem> take() {
    List<Problem> sorted = new ArrayList<>(found.subList(taken, found.size()));
    taken = found.size();
    if (sorted.size() > 1) { // A start without mistakes need not link the comparator.
      sorted.sort(Comparator.comparingInt(Problem::line));
    }
    return sorted;
  }

  synchronized void noteValid(String key) {
    validKeys.add(key);
  }

  synchronized boolean isValid(String fullName) {
    return validKeys.contains(fullName);
  }

  /** The full name of every key that a section has allowed. The manual is checked against it. */
  public synchronized Set<String> validKeys() {
    return Collections.unmodifiableSet(validKeys);
  }
}
