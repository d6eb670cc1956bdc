package ecall.ivs.simulation;

import ecall.ivs.journal.Disk;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** A folder in memory that can fill up, turn read-only, be mounted late, or lose power. */
public final class FakeDisk implements Disk {
  /** What is wrong with the disk. */
  public enum Trouble {
    NONE,
    /** No file can be made or grow. */
    FULL,
    /** As full, and a write in place needs free space too, unless a file was just deleted. */
    FULL_COPY_ON_WRITE,
    READ_ONLY,
    UNREADABLE,
    /** An empty, read-only folder is in its place. */
    NOT_MOUNTED
  }

  /** Ends the process in the middle of a change. */
  public static final class PowerCut extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  public final Map<String, byte[]> files = new TreeMap<>();
  public Trouble trouble = Trouble.NONE;
  public int changes;
  private int bytesUntilCut = -1;
  private int freedBytes;

  /** The power fails once that many more bytes have been written. */
  public void cutPowerAfter(int bytes) {
    bytesUntilCut = bytes;
  }

  /** Whether any file holds the simulated vehicle's VIN, as an MSD packs it. */
  public boolean holdsPersonalData() {
    return files.values().stream()
        .anyMatch(bytes -> HexFormat.of().formatHex(bytes).contains("c614a2873c52ab"));
  }

  @Override
  public boolean claim() throws IOException {
    refuseIf(readOnly());
    return true;
  }

  @Override
  public void check() throws IOException {
    refuseIf(trouble != Trouble.NONE);
  }

  @Override
  public byte[] read(String name, int maxBytes) throws IOException {
    refuseIf(trouble == Trouble.UNREADABLE);
    byte[] bytes = trouble == Trouble.NOT_MOUNTED ? null : files.get(name);
    return bytes == null || bytes.length <= maxBytes ? bytes : Arrays.copyOf(bytes, maxBytes);
  }

  @Override
  public void write(String name, int offset, byte[] bytes) throws IOException {
    byte[] before = files.getOrDefault(name, new byte[0]);
    int needed =
        switch (trouble) {
          case FULL -> offset + bytes.length - before.length;
          case FULL_COPY_ON_WRITE -> bytes.length;
          default -> 0;
        };
    refuseIf(readOnly() || needed > freedBytes);
    freedBytes -= Math.max(0, needed);
    boolean torn = bytesUntilCut >= 0 && bytesUntilCut < bytes.length;
    int count = torn ? bytesUntilCut : bytes.length;
    byte[] after = Arrays.copyOf(before, Math.max(before.length, offset + count));
    System.arraycopy(bytes, 0, after, offset, count);
    files.put(name, after);
    changes++;
    bytesUntilCut = torn ? -1 : bytesUntilCut - (bytesUntilCut < 0 ? 0 : count);
    if (torn) {
      throw new PowerCut();
    }
  }

  @Override
  public void rename(String from, String to) throws IOException {
    refuseIf(readOnly() || !files.containsKey(from));
    changes++;
    files.put(to, files.remove(from));
  }

  @Override
  public void delete(String name) throws IOException {
    if (files.containsKey(name)) {
      refuseIf(readOnly());
      changes++;
      freedBytes += files.remove(name).length;
    }
  }

  private boolean readOnly() {
    return trouble == Trouble.READ_ONLY || trouble == Trouble.NOT_MOUNTED;
  }

  private void refuseIf(boolean refused) throws IOException {
    if (refused) {
      throw new IOException("the disk is " + trouble);
    }
  }
}
