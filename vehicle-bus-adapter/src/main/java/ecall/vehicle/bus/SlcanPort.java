package ecall.vehicle.bus;

import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.can.SlcanParser;
import ecall.vehicle.device.Link;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** An SLCAN adapter, opened to listen only. */
final class SlcanPort implements CanPort {
  private static final long REMIND_NANOS = 15_000_000_000L;

  private final Slcan settings;
  private final Link link;
  private final SlcanParser parser;
  private final byte[] buffer = new byte[4096];
  private boolean begun;
  private boolean accepted;
  private long heardAt;

  SlcanPort(Slcan settings, Link link, FrameSink sink) {
    this.settings = settings;
    this.link = link;
    this.parser = new SlcanParser(sink);
  }

  @Override
  public void poll(long nowNanos) throws IOException {
    if (!begun) {
      begun = true;
      // The first line end finishes whatever an earlier program left half written.
      open("\rC\r", nowNanos);
    }
    int count = link.read(buffer);
    if (count > 0) {
      parser.feed(buffer, count);
      heardAt = nowNanos;
    } else if (!accepted && parser.refused()) {
      throw new IOException(settings.device() + " refuses to open in listen-only mode");
    } else {
      accepted = true;
      // An adapter that was reset behind its port is closed. Without C, an open one loses no frame.
      if (nowNanos - heardAt > REMIND_NANOS) {
        open("", nowNanos);
      }
    }
  }

  private void open(String first, long now) throws IOException {
    String rate = "S" + Slcan.BITRATES.indexOf(settings.bitrate()) + "\r";
    String listen = settings.dialect() == Slcan.Dialect.CANABLE ? "M1\rO\r" : "L\r";
    link.write((first + rate + listen).getBytes(StandardCharsets.US_ASCII));
    heardAt = now;
  }

  @Override
  public void close() {
    link.close();
  }
}
