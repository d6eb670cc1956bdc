package ecall.simulator.pty;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;

/** One raw pseudo-terminal, seen from the device's end. Only {@link #awaitInput} ever blocks. */
final class PseudoTerminal {
  private final int master;
  // Held open, so that the terminal outlasts each program that uses it.
  private final int slave;
  private final Path path;
  private boolean closed;

  private PseudoTerminal(int master, int slave, Path path) {
    this.master = master;
    this.slave = slave;
    this.path = path;
  }

  // Synchronized because ptsname returns a static buffer.
  static synchronized PseudoTerminal open() throws IOException {
    if (!Platform.isLinux() || !Platform.is64Bit()) {
      throw new IOException("the simulator needs 64-bit Linux");
    }
    int flags = Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_NONBLOCK | Libc.O_CLOEXEC;
    int master = checked(Libc.open("/dev/ptmx", flags));
    try {
      checked(Libc.grantpt(master));
      checked(Libc.unlockpt(master));
      byte[] termios = new byte[Libc.TERMIOS_BYTES];
      checked(Libc.tcgetattr(master, termios));
      Libc.cfmakeraw(termios);
      checked(Libc.tcsetattr(master, Libc.TCSANOW, termios));
      String name = Libc.ptsname(master);
      return new PseudoTerminal(master, checked(Libc.open(name, flags)), Path.of(name));
    } catch (IOException e) {
      Libc.close(master);
      throw e;
    }
  }

  private static int checked(int result) throws IOException {
    if (result < 0) {
      throw new IOException("no pseudo-terminal: " + Libc.strerror(Native.getLastError()));
    }
    return result;
  }

  /** The end that a program opens, such as {@code /dev/pts/3}. */
  Path path() {
    return path;
  }

  boolean awaitInput(int timeoutMs) {
    return Libc.poll(new int[] {master, Libc.POLLIN}, 1, timeoutMs) > 0;
  }

  synchronized int read(byte[] buffer) {
    return closed ? 0 : (int) Math.max(0, Libc.read(master, buffer, buffer.length));
  }

  synchronized boolean write(byte[] bytes) {
    return !closed && Libc.write(master, bytes, bytes.length) == bytes.length;
  }

  synchronized int unread() {
    int[] count = {0};
    return closed || Libc.ioctl(slave, Libc.FIONREAD, count) < 0 ? 0 : count[0];
  }

  synchronized void discardUnread() {
    if (!closed) {
      Libc.tcflush(slave, Libc.TCIFLUSH);
    }
  }

  /** A real port forgets TIOCEXCL at its last close. This one never sees a last close. */
  synchronized void forgetExclusiveUse() {
    if (!closed) {
      Libc.ioctl(slave, Libc.TIOCNXCL, new int[1]);
    }
  }

  synchronized void close() {
    if (!closed) {
      closed = true;
      Libc.close(master);
      Libc.close(slave);
    }
  }
}
