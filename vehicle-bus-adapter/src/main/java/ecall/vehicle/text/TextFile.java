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
  private TextFile() {}

  /** The file's text, with every line end as {@code \n}. A longer file is refused. */
  public static String read(Path file, int maxBytes) throws IOException {
    byte[] bytes;
    try (InputStream in = open(file)) {
      int expected = (int) Math.min(in.available(), maxBytes + 1L);
      bytes = new byte[Math.max(expected + 1, 512)];
      int length = 0;
      while ((length += in.readNBytes(bytes, length, bytes.length - length)) == bytes.length
          && length <= maxBytes) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * length, maxBytes + 1L));
      }
      if (length > maxBytes) {
        throw new IOException(file + " is larger than the limit of " + maxBytes + " bytes");
      }
      return decode(bytes, length);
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
    return decode(bytes, bytes.length);
  }

  private static String decode(byte[] bytes, int length) {
    Encoding encoding = Encoding.of(bytes, length);
    int start = encoding.markLength(bytes, length);
    String text =
        encoding == Encoding.EIGHT_BIT
            ? eightBit(bytes, start, length)
            : new String(bytes, start, length - start, encoding.charset());
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-8 where the bytes are valid as that, and otherwise Windows-1252. */
  static String eightBit(byte[] bytes, int start, int end) {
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
