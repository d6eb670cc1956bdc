package ecall.vehicle.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A stream less its byte order mark, and with UTF-16 turned into UTF-8. Any other bytes, binary
 * ones too, pass as they are. It waits for no more input than it needs, so it suits a live pipe.
 */
public final class TextStream extends InputStream {
  private final PushbackInputStream source;
  private boolean started;
  private @Nullable Reader wide;
  private final char[] chars = new char[4096];
  private ByteArrayInputStream narrowed = new ByteArrayInputStream(new byte[0]);

  /** Reads nothing yet. Closing this stream closes the source. */
  public TextStream(InputStream source) {
    this.source = new PushbackInputStream(source, Encoding.SAMPLE_BYTES);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!started) {
      started = true;
      detect();
    }
    if (wide == null) {
      // Ask only for what is at hand. Otherwise the source would block while it holds bytes.
      int ready = source.available();
      return source.read(buffer, offset, ready > 0 ? Math.min(ready, length) : length);
    }
    if (narrowed.available() == 0) {
      narrow(wide);
    }
    return narrowed.read(buffer, offset, length);
  }

  private void detect() throws IOException {
    byte[] sample = new byte[Encoding.SAMPLE_BYTES];
    int length = 0;
    while (length < 2 || (length == 2 && sample[0] == (byte) 0xEF)) {
      int count = source.read(sample, length, 1);
      if (count < 0) {
        break;
      }
      length += count;
    }
    int atHand = Math.min(source.available(), sample.length - length);
    length += Math.max(0, source.read(sample, length, atHand));
    Encoding encoding = Encoding.of(sample, length);
    int mark = encoding.markLength(sample, length);
    source.unread(sample, mark, length - mark);
    if (encoding != Encoding.EIGHT_BIT) {
      wide = new InputStreamReader(source, encoding.charset());
    }
  }

  private void narrow(Reader reader) throws IOException {
    int count = reader.read(chars, 0, chars.length - 1);
    if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
      count += Math.max(0, reader.read(chars, count, 1));
    }
    if (count > 0) {
      narrowed =
          new ByteArrayInputStream(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public int available() throws IOException {
    return narrowed.available() + source.available() + (wide != null && wide.ready() ? 1 : 0);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
