package ecall.ivs.unit;

import ecall.ivs.modem.Modem;
import ecall.ivs.modem.ModemSettings;
import ecall.vehicle.device.Link;
import ecall.vehicle.device.Reopener;
import ecall.vehicle.device.SerialLink;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The module's serial port, opened again whenever it is lost. */
final class ModemPort implements Modem.Port {
  private final ModemSettings settings;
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
      try (Link link = SerialLink.open(settings.device(), settings.baud());
          PortWriter current = PortWriter.start(link)) {
        writer = current;
        core.handle(core.modem::portOpened);
        do {
          count = link.read(buffer);
          if (count > 0) {
            core.handle(this);
          }
        } while (current.working() && !Thread.currentThread().isInterrupted());
      }
      throw new IOException(settings.device() + " is being opened again");
    }

    @Override
    public void at(long nowMs) {
      core.modem.received(buffer, count, nowMs);
    }

    @Override
    public void failed(Throwable cause) {
      if (!(cause instanceof IOException)) {
        core.failed(cause);
      }
      core.handle(nowMs -> core.modem.portLost(String.valueOf(cause.getMessage()), nowMs));
    }
  }
}
