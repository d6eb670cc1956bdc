package ecall.vehicle.can;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** A recording that was read to its end, with each frame as "microseconds channel id#data". */
record Played(List<String> frames, Recording recording) {
  static Played of(String text) throws IOException {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  static Played of(byte[] bytes) throws IOException {
    return of(new ByteArrayInputStream(bytes));
  }

  static Played of(InputStream in) throws IOException {
    List<String> frames = new ArrayList<>();
    try (Recording recording = new Recording(in, "drive")) {
      while (recording.next()) {
        frames.add(
            recording.micros().orElse(-1) + " " + recording.channel() + " " + recording.frame());
      }
      return new Played(frames, recording);
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** Like a slow pipe: one byte a read, and never any at hand. */
  static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, 1));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
