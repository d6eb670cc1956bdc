package ecall.ivs.unit;

import ecall.ivs.at.Trace;
import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import ecall.ivs.time.Clocks;
import ecall.vehicle.device.Link;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The module's serial port, opened again whenever it is lost. */
final class ModemPort implements Modem.Port {
  /** Long, so that a parked unit sleeps. The reader sees this late that the writer has ended. */
  private static final int READ_TIMEOUT_MS = 5_000;

  private final ModemSettings settings;
  private volatile @Nullable Trace trace;
  private volatile @Nullable PortWriter writer;

  ModemPort(ModemSettings settings) {
    this.settings = settings;
  }

  @Override
  public void write(byte[] bytes) {
    PortWriter current = writer;
    if (current != null) {
      current.offer(bytes);
    }
    Trace tracing = trace;
    if (tracing != null) {
      tracing.sent(bytes, Clocks.monotonicMs());
    }
  }

  /**
   * Starts a trace of the traffic, or ends it for null. The receiver gets each masked line while
   * the core is locked, so it must not wait.
   */
  void traceTo(@Nullable Consumer<String> lines) {
    trace = lines == null ? null : new Trace(Clocks.monotonicMs(), lines);
  }

  private void note(String text, long nowMs) {
    Trace tracing = trace;
    if (tracing != null) {
      tracing.note(text, nowMs);
    }
  }

  @Override
  public void reopen() {
    PortWriter current = writer;
    if (current != null) {
      current.finish();
    }
  }

  /** Reads on a thread of its own, and hands what comes to the core. */
  Reopener start(Core core) {
    return Reopener.start("modem", new Reading(core));
  }

  private final class Reading implements Reopener.Session, Core.Event {
    private final Core core;
    private final byte[] buffer = new byte[1024];
    private int count;

    Reading(Core core) {
      this.core = core;
    }

    @Override
    public void run() throws IOException {
      try (Link link = SerialLink.open(settings.device(), settings.baud(), READ_TIMEOUT_MS);
          PortWriter current = PortWriter.start(link)) {
        writer = current;
        core.handle(this::opened);
        do {
          count = link.read(buffer);
          if (count > 0) {
            core.handle(this);
          }
        } while (current.working() && !Thread.currentThread().isInterrupted());
      }
      throw new IOException(settings.device() + " is being opened again");
    }

    private void opened(long nowMs) {
      note("the port is open", nowMs);
      core.modem.portOpened(nowMs);
    }

    @Override
    public void at(long nowMs) {
      Trace tracing = trace;
      if (tracing != null) {
        tracing.received(buffer, count, nowMs);
      }
      core.modem.received(buffer, count, nowMs);
    }

    @Override
    public void failed(Throwable cause) {
      if (!(cause instanceof IOException)) {
        core.failed(cause);
      }
      core.handle(
          nowMs -> {
            if (writer != null) {
              writer = null;
              note("the port is closed", nowMs);
            }
            core.modem.portLost(String.valueOf(cause.getMessage()), nowMs);
          });
    }
  }
}
