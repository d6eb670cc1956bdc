package ecall.simulator.car;

import ecall.simulator.pty.Port;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;

/** A serial CAN adapter. Frames flow while the program has the channel open. */
public final class SlcanAdapter {
  private static final int MAX_COMMAND_CHARS = 160;
  private static final String DONE = "\r";
  private static final String REFUSED = "\u0007";

  private final Port port;
  private final Timeline timeline;
  private final StringBuilder command = new StringBuilder();
  private boolean open;
  private boolean silent;
  private boolean disturbed;

  SlcanAdapter(Port port, Timeline timeline) {
    this.port = port;
    this.timeline = timeline;
  }

  /** The adapter's serial port. */
  public Port port() {
    return port;
  }

  /** Whether the program has opened the channel. */
  public synchronized boolean isOpen() {
    return open;
  }

  /** Whether the program has ever done more than listen: opened with {@code O}, or sent a frame. */
  public synchronized boolean wasDisturbed() {
    return disturbed;
  }

  /** Passes a frame on, and returns the {@link System#nanoTime} of just before the write. */
  public synchronized long send(Frame frame) {
    String line = frame.slcan();
    long atNanos = System.nanoTime();
    if (open) {
      port.write(line);
    }
    return atNanos;
  }

  /** Closes the channel, as when the adapter loses power. */
  public synchronized void reset() {
    open = false;
    command.setLength(0);
    port.discardUnread();
  }

  synchronized void received(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (c == '\r') {
        String line = command.toString().strip();
        command.setLength(0);
        port.write(line.isEmpty() ? DONE : execute(line));
      } else if (command.length() < MAX_COMMAND_CHARS) {
        command.append(c);
      }
    }
  }

  private String execute(String line) {
    return switch (line.charAt(0)) {
      case 'C' -> {
        reset();
        yield DONE;
      }
      case 'L', 'O' -> {
        open = true;
        disturbed |= line.charAt(0) == 'O' && !silent;
        yield DONE;
      }
      // CANable's way to listen only.
      case 'M' -> {
        silent = line.equals("M1");
        yield DONE;
      }
      case 'S', 's', 'X', 'Y', 'Z', 'm' -> open ? REFUSED : DONE;
      case 'V' -> "V0101" + DONE;
      case 'N' -> "NSIM1" + DONE;
      case 'F' -> "F00" + DONE;
      case 't', 'T', 'r', 'R', 'd', 'D', 'b', 'B' -> {
        disturbed = true;
        timeline.step(Source.BUS, "The unit tried to send a frame: " + line);
        yield REFUSED;
      }
      default -> REFUSED;
    };
  }
}
