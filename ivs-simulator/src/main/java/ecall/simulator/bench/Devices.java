package ecall.simulator.bench;

import ecall.simulator.car.Car;
import ecall.simulator.car.Wiring;
import ecall.simulator.module.CellularModule;
import ecall.simulator.module.Dialect;
import ecall.simulator.psap.Psap;
import ecall.simulator.pty.Port;
import ecall.simulator.timeline.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/**
 * The car, the module and the PSAP, without a unit. Their ports are {@code modem}, {@code can},
 * {@code gnss} and {@code button} in a private temporary folder, which closing removes.
 */
public final class Devices implements AutoCloseable {
  private final Timeline timeline = new Timeline();
  private final Psap psap = new Psap(timeline);
  private final Path folder;
  private final Port modemPort;
  private final Port buttonPort;
  private final Car car;
  private final CellularModule module;
  private final ModulePort shell;

  /** Makes the ports, and starts the devices behind them. */
  public Devices(Dialect dialect, Wiring wiring) throws IOException {
    folder = Files.createTempDirectory("ivs-bench-").toAbsolutePath();
    try {
      modemPort = Port.open(folder.resolve("modem"));
      Port can = Port.open(folder.resolve("can"));
      buttonPort = Port.open(folder.resolve("button"));
      car = Car.start(wiring, can, Port.open(folder.resolve("gnss")), buttonPort, timeline);
    } catch (IOException e) {
      remove(folder);
      throw e;
    }
    module = new CellularModule(dialect, modemPort::write, psap, timeline);
    shell = new ModulePort(module);
    modemPort.serve(shell);
  }

  public Path folder() {
    return folder;
  }

  public Timeline timeline() {
    return timeline;
  }

  public Car car() {
    return car;
  }

  public CellularModule module() {
    return module;
  }

  public Psap psap() {
    return psap;
  }

  public Port modemPort() {
    return modemPort;
  }

  /**
   * Tells of each AT command line, with the {@link System#nanoTime} at which its last byte was
   * read. The listener replaces the one before, and runs on the module's thread.
   */
  public void onCommand(ObjLongConsumer<String> listener) {
    shell.onCommand(listener);
  }

  /** Forgets the last program that had the ports open, as real ports do. */
  public void release() {
    car.adapter().reset();
    ports().forEach(Port::discardUnread);
  }

  private List<Port> ports() {
    return List.of(modemPort, buttonPort, car.adapter().port(), car.receiver().port());
  }

  @Override
  public synchronized void close() {
    try {
      for (Port port : ports()) {
        port.close();
      }
      remove(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
