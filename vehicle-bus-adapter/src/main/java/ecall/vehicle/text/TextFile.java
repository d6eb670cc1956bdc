package ecall.vehicle.text;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads whole files. The message of each exception names the file and the cause. */
public final class TextFile {
  private static final int READ_BYTES = 8192;

  private TextFile() {}

  /** The file's text, with every line end as {@code \n}. A longer file is refused. */
  public static String read(Path file, int maxBytes) throws IOException {
    return decode(bytes(file, maxBytes));
  }

  /**
   * The file as bytes of which {@link #eightBit} can decode any part: without a byte order mark,
   * and with UTF-16 turned into UTF-8. Line ends may be of any kind.
   */
  public static byte[] readEightBit(Path file, int maxBytes) throws IOException {
    byte[] bytes = bytes(file, maxBytes);
    Encoding encoding = Encoding.of(bytes, bytes.length);
    boolean plain = encoding == Encoding.EIGHT_BIT && encoding.markLength(bytes, bytes.length) == 0;
    return plain ? bytes : decode(bytes).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] bytes(Path file, int maxBytes) throws IOException {
    try (InputStream in = open(file)) {
      byte[] bytes = new byte[Math.min(in.available(), maxBytes)];
      int length = 0;
      while (true) {
        // Read straight into an array of the file's size. Copying a megabyte delays a start by 2
        // ms.
        int count = in.readNBytes(bytes, length, Math.min(bytes.length - length, READ_BYTES));
        length += count;
        if (count > 0) {
          continue;
        }
        int next = in.read();
        if (next < 0) {
          return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
        }
        if (length == maxBytes) {
          throw new IOException(file + " is larger than the limit of " + maxBytes + " bytes");
        }
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length + READ_BYTES, maxBytes));
        bytes[length++] = (byte) next;
      }
    }
  }

  /** Opens a file or a pipe for its bytes. */
  public static InputStream open(Path file) throws IOException {
    try {
      return new FileInputStream(file.toFile());
    } catch (FileNotFoundException e) {
      throw new IOException(file + whyUnreadable(file), e);
    }
  }

  private static String whyUnreadable(Path file) {
    if (Files.isDirectory(file)) {
      return " is a folder, not a file";
    }
    if (Files.notExists(file)) {
      return " does not exist";
    }
    return " may not be read by this user";
  }

  /** The text of a file's bytes, with every line end as {@code \n}. */
  public static String decode(byte[] bytes) {
    int length = bytes.length;
    Encoding encoding = Encoding.of(bytes, length);
    int start = encoding.markLength(bytes, length);
    String text =
        encoding == Encoding.EIGHT_BIT
            ? eightBit(bytes, start, length)
            : new String(bytes, start, length - start, encoding.charset());
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-8 where the bytes are valid as that, and otherwise Windows-1252. */
  public static String eightBit(byte[] bytes, int start, int end) {
    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    // The replacement character may be the file's own.
    byte[] again = text.getBytes(StandardCharsets.UTF_8);
    return Arrays.equals(again, 0, again.length, bytes, start, end)
        ? text
        : new String(bytes, start, end - start, Charset.forName("windows-1252"));
  }
}
