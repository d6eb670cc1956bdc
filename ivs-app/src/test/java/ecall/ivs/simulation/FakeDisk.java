package ecall.ivs.simulation;

import ecall.ivs.journal.Disk;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** A folder in memory that can fill up, turn read-only, vanish, or lose power at any step. */
public final class FakeDisk implements Disk {
  /** What is wrong with the disk. */
  public enum Trouble {
    NONE,
    FULL,
    READ_ONLY,
    MISSING
  }

  /** Ends the process in the middle of a change. */
  public static final class PowerCut extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public final Map<String, byte[]> files = new TreeMap<>();
  public Trouble trouble = Trouble.NONE;
  public int changes;
  private int stepsLeft = -1;

  /** The power fails after that many more steps. A byte that is written is a step. */
  public void cutPowerAfter(int steps) {
    stepsLeft = steps;
  }

  @Override
  public byte[] read(String name, int maxBytes) throws IOException {
    refuseIf(trouble == Trouble.MISSING);
    byte[] bytes = files.get(name);
    return bytes == null ? null : Arrays.copyOf(bytes, Math.min(bytes.length, maxBytes));
  }

  @Override
  public void write(String name, byte[] bytes) throws IOException {
    refuseIf(trouble != Trouble.NONE);
    boolean torn = stepsLeft >= 0 && stepsLeft < bytes.length;
    files.put(name, Arrays.copyOf(bytes, torn ? stepsLeft : bytes.length));
    take(bytes.length);
  }

  @Override
  public void rename(String from, String to) throws IOException {
    refuseIf(readOnly() || !files.containsKey(from));
    take(1);
    files.put(to, files.remove(from));
  }

  @Override
  public void delete(String name) throws IOException {
    if (files.containsKey(name)) {
      refuseIf(readOnly());
      take(1);
      files.remove(name);
    }
  }

  private boolean readOnly() {
    return trouble == Trouble.READ_ONLY || trouble == Trouble.MISSING;
  }

  private void refuseIf(boolean refused) throws IOException {
    if (refused) {
      throw new IOException("the disk is " + trouble);
    }
  }

  private void take(int steps) {
    changes++;
    if (stepsLeft >= 0) {
      stepsLeft -= steps;
      if (stepsLeft < 0) {
        throw new PowerCut();
      }
    }
  }
}
