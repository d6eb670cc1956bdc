package ecall.vehicle.bus;

import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.can.FrameSink;
import ecall.vehicle.can.SlcanParser;
import ecall.vehicle.device.Link;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** An SLCAN adapter. It is told to listen when its port opens, and again after a long silence. */
final class SlcanPort implements CanPort {
  /** How long an adapter may take to answer. */
  static final long ANSWER_NANOS = 2_000_000_000L;

  private static final long REPEAT_NANOS = 15_000_000_000L;
  private static final byte BELL = 7;
  // The first line end finishes whatever an earlier program left half written.
  private static final String CLOSE = "\rC\r";

  private final Slcan settings;
  private final Link link;
  private final SlcanParser parser;
  private final byte[] buffer = new byte[4096];

  // Written by the reader.
  private volatile long reads;
  private volatile boolean answersCommands;
  private volatile boolean lastWasBell;

  // The timer's own.
  private long readsAtLastTick;
  private long quietSince;
  private Awaited awaited = Awaited.OPENING;

  private volatile @Nullable String fault;

  /** The commands whose answer is still to be judged. */
  private enum Awaited {
    NONE,
    OPENING,
    /** An adapter that is already open refuses these, so only their lack of an answer counts. */
    REPEAT
  }

  /** The adapter is one with an RS-232 port if {@code rs232}, or may be. */
  SlcanPort(Slcan settings, Link link, boolean rs232, FrameSink sink, long now) throws IOException {
    this.settings = settings;
    this.link = link;
    this.parser = new SlcanParser(sink);
    this.quietSince = now;
    // Such an adapter sends frames unasked only after X1. It stores that, so send it only once.
    boolean autoSend = rs232 && settings.dialect() == Slcan.Dialect.LAWICEL;
    listen(CLOSE + (autoSend ? "X1\r" : ""));
  }

  static CanPort open(Slcan settings, FrameSink sink) throws IOException {
    SerialLink link = SerialLink.open(settings.device(), settings.baud(), SerialLink.NO_TIMEOUT);
    try {
      // Adapters with USB firmware of their own need no X1, and may give X another meaning.
      boolean nativeUsb = settings.device().toRealPath().toString().startsWith("/dev/ttyACM");
      return new SlcanPort(settings, link, !nativeUsb, sink, System.nanoTime());
    } catch (IOException e) {
      link.close();
      throw e;
    }
  }

  @Override
  public void read() throws IOException {
    int count = link.read(buffer);
    if (count == 0) {
      return;
    }
    long before = reads;
    if (before == 0) {
      answersCommands = buffer[0] == '\r' || buffer[0] == BELL;
    }
    parser.feed(buffer, count);
    lastWasBell = parser.refused();
    reads = before + 1;
    if (fault != null && !lastWasBell && buffer[0] != '\r' && buffer[0] != BELL) {
      fault = null;
    }
  }

  @Override
  public boolean readWaiting() throws IOException {
    boolean waiting = link.hasWaiting();
    if (waiting) {
      read();
    }
    return waiting;
  }

  @Override
  public long tick(long now) {
    long readsNow = reads;
    if (awaited != Awaited.NONE) {
      if (now - quietSince < ANSWER_NANOS) {
        return quietSince + ANSWER_NANOS - now;
      }
      fault = judgeAnswer(readsNow != readsAtLastTick);
      awaited = Awaited.NONE;
    } else if (readsNow != readsAtLastTick) {
      quietSince = now;
    }
    readsAtLastTick = readsNow;
    if (fault == null && now - quietSince < REPEAT_NANOS) {
      return quietSince + REPEAT_NANOS - now;
    }
    // An adapter that was reset behind its port is closed. One that is open must stay so, or a
    // frame could be lost: close it first only if it does not work anyway.
    awaited = fault == null ? Awaited.REPEAT : Awaited.OPENING;
    quietSince = now;
    try {
      listen(fault == null ? "" : CLOSE);
    } catch (IOException e) {
      link.close(); // The reader then fails, and the port is opened again.
    }
    return ANSWER_NANOS;
  }

  private @Nullable String judgeAnswer(boolean answered) {
    if (answered) {
      return awaited == Awaited.OPENING && lastWasBell ? refusal() : null;
    }
    if (answersCommands) {
      return settings.device() + " has stopped answering";
    }
    // CANable's own firmware answers no command, so its silence is that of a sleeping bus.
    return reads > 0 || settings.dialect() == Slcan.Dialect.CANABLE
        ? null
        : settings.device() + " answers no command; for a CANable, set slcan_dialect = \"canable\"";
  }

  private String refusal() {
    return settings.device() + " refuses to open in listen-only mode; see slcan_dialect";
  }

  private void listen(String first) throws IOException {
    String rate = "S" + Slcan.BITRATES.indexOf(settings.bitrate()) + "\r";
    String open = settings.dialect() == Slcan.Dialect.CANABLE ? "M1\rO\r" : "L\r";
    link.write((first + rate + open).getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public @Nullable String fault() {
    return fault;
  }

  @Override
  public void close() {
    link.close();
  }
}
