package ecall.vehicle.can;

import java.util.Arrays;
import java.util.concurrent.RecursiveAction;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** One container of a BLF file. Unpacking is half the work of a replay, so any thread may do it. */
@SuppressWarnings("serial") // Never serialised.
final class BlfContainer extends RecursiveAction {
  /** Loggers fill a container with 128 KiB. */
  static final int MAX_MIB = 8;

  static final int MAX_BYTES = MAX_MIB << 20;

  enum State {
    PACKED,
    UNPACKED,
    /** The packed data ends early. The content is what came before. */
    INCOMPLETE,
    DAMAGED,
    TOO_LARGE
  }

  /** Where the container starts in the file. */
  final long offset;

  private final int statedBytes;
  private State state;
  private byte[] bytes;
  private int length;

  BlfContainer(long offset, byte[] bytes, State state, int statedBytes) {
    this.offset = offset;
    this.bytes = bytes;
    this.length = bytes.length;
    this.state = state;
    this.statedBytes = statedBytes;
  }

  @Override
  protected void compute() {
    if (state == State.PACKED) {
      Inflater inflater = new Inflater();
      try {
        state = inflate(inflater);
      } catch (DataFormatException e) {
        state = State.DAMAGED;
      } finally {
        inflater.end();
      }
    }
  }

  // The header states the unpacked size, but nothing makes it true.
  private State inflate(Inflater inflater) throws DataFormatException {
    inflater.setInput(bytes);
    bytes =
        new byte[(int) Math.max(1, Math.min(statedBytes, Math.min(8L * length, MAX_BYTES))) + 1];
    length = 0;
    while (!inflater.finished()) {
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(2 * length, MAX_BYTES + 1));
      }
      int count = inflater.inflate(bytes, length, bytes.length - length);
      length += count;
      if (length > MAX_BYTES) {
        return State.TOO_LARGE;
      }
      if (count == 0 && !inflater.finished()) {
        return State.INCOMPLETE;
      }
    }
    return State.UNPACKED;
  }

  State state() {
    return state;
  }

  /** Holds the content up to {@link #length}. */
  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }
}
