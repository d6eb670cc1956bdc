package ecall.simulator.pty;

import com.sun.jna.Native;
import com.sun.jna.Platform;

/**
 * The C library's calls for pseudo-terminals. The constants are those of x86-64 and ARM64 Linux.
 */
final class Libc {
  static final int O_RDWR = 2;
  static final int O_NOCTTY = 0x100;
  static final int O_NONBLOCK = 0x800;
  static final int O_CLOEXEC = 0x80000;
  static final int POLLIN = 1;
  static final int TCSANOW = 0;
  static final int TCIFLUSH = 0;
  static final long TIOCNXCL = 0x540D;
  static final long FIONREAD = 0x541B;

  /** Room for a {@code struct termios}, whose fields only the C library reads. */
  static final int TERMIOS_BYTES = 256;

  static {
    Native.register(Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  static native int open(String path, int flags);

  static native int close(int fd);

  static native int grantpt(int fd);

  static native int unlockpt(int fd);

  static native String ptsname(int fd);

  static native int tcgetattr(int fd, byte[] termios);

  static native void cfmakeraw(byte[] termios);

  static native int tcsetattr(int fd, int when, byte[] termios);

  static native int tcflush(int fd, int queue);

  static native int ioctl(int fd, long request, int[] argument);

  /** Each {@code struct pollfd} is two ints: the descriptor, and the events in the low half. */
  static native int poll(int[] fds, long count, int timeoutMs);

  static native long read(int fd, byte[] buffer, long count);

  static native long write(int fd, byte[] bytes, long count);

  static native String strerror(int errno);
}
