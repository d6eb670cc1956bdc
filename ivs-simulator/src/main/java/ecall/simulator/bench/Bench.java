package ecall.simulator.bench;

import com.google.gson.JsonObject;
import ecall.ivs.control.ControlClient;
import ecall.simulator.broker.Fleet;
import ecall.simulator.car.Car;
import ecall.simulator.car.WiredButton;
import ecall.simulator.module.CellularModule;
import ecall.simulator.module.Dialect;
import ecall.simulator.psap.Psap;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The whole chain: the devices, the fleet, and the real unit between them.
 *
 * <pre>{@code
 * try (Bench bench = Bench.open()) {
 *   bench.unit().start();
 *   await().until(() -> bench.unit().isArmed() && bench.car().adapter().isOpen());
 *   bench.car().crash(Impact.FRONT);
 *   await().until(() -> !bench.psap().msds().isEmpty());
 * }
 * }</pre>
 */
public final class Bench implements AutoCloseable {
  /** The number of the simulated call centre, from a range that is kept for fiction. */
  public static final String CALL_CENTRE = "+441632960777";

  private static final String CONFIG = "ivs.toml";
  private static final String SOCKET = "control";

  private final Devices devices;
  private final Fleet fleet;
  private final UnitProcess unit;
  private boolean closed;

  private Bench(Devices devices, Fleet fleet, UnitProcess unit) {
    this.devices = devices;
    this.fleet = fleet;
    this.unit = unit;
  }

  /** The demo car, and a unit that is not yet started. */
  public static Bench open() throws IOException {
    return open(Vehicle.demo(Dialect.STANDARD), settings -> {});
  }

  /** The same for any vehicle. The edit has the last word on the unit's settings. */
  public static Bench open(Vehicle vehicle, Consumer<UnitSettings> edit) throws IOException {
    return open(vehicle, edit, config -> UnitProcess.ivs("run", "--config", config.toString()));
  }

  /** The same with any program as the unit. The function is given the configuration file. */
  public static Bench open(
      Vehicle vehicle, Consumer<UnitSettings> edit, Function<Path, ProcessBuilder> program)
      throws IOException {
    Devices devices = new Devices(vehicle.dialect(), vehicle.wiring());
    Fleet fleet = null;
    try {
      fleet = new Fleet(devices.folder().resolve("broker"), devices.timeline());
      UnitSettings settings = vehicle.settings(devices.folder());
      isolate(settings, devices, fleet);
      edit.accept(settings);
      Path config = Files.writeString(devices.folder().resolve(CONFIG), settings.toToml());
      return new Bench(devices, fleet, new UnitProcess(program.apply(config), devices));
    } catch (IOException | RuntimeException e) {
      if (fleet != null) {
        fleet.close();
      }
      devices.close();
      throw e;
    }
  }

  /** Puts the bench's own in place of everything by which the unit could reach the world. */
  private static void isolate(UnitSettings settings, Devices devices, Fleet fleet) {
    settings.set("state_dir", "state").set("control_socket", SOCKET);
    settings.remove("gnss", "indicator", "power", "bus.socketcan", "bus.replay");
    settings.set("gnss.device", "gnss");
    if (settings.get("button.device") != null) {
      settings.set("button.device", "button").set("button.key_code", WiredButton.KEY_CODE);
    }
    if (settings.get("bus.dbc") != null) {
      settings.set("bus.slcan", "can");
    }
    settings.remove("modem.dialect", "modem.profile").set("modem.device", "modem");
    Dialect dialect = devices.module().dialect();
    Path profile = dialect.file();
    if (profile == null) {
      settings.set("modem.dialect", dialect.label());
    } else {
      settings.set("modem.profile", profile);
    }
    if (settings.get("modem.setup") instanceof List<?> commands) {
      commands.forEach(
          line ->
              devices.module().accept(line.toString().strip().replaceFirst("(?i)^(AT)?", "AT")));
    }
    settings.keepOnly("fleet", "unit", "share");
    if (settings.get("fleet.share") != null) {
      settings.set("fleet.broker", fleet.unitUrl());
    }
  }

  public Devices devices() {
    return devices;
  }

  public Timeline timeline() {
    return devices.timeline();
  }

  public Car car() {
    return devices.car();
  }

  public CellularModule module() {
    return devices.module();
  }

  public Psap psap() {
    return devices.psap();
  }

  public Fleet fleet() {
    return fleet;
  }

  public UnitProcess unit() {
    return unit;
  }

  /** The unit's configuration file, for commands such as {@code ivs status --config}. */
  public Path configFile() {
    return devices.folder().resolve(CONFIG);
  }

  /** The unit's control socket. */
  public ControlClient control() {
    return new ControlClient(devices.folder().resolve(SOCKET));
  }

  /** What {@code ivs status --json} prints. */
  public JsonObject status() {
    return control().ask("status").getAsJsonObject();
  }

  /** Kills the unit, and with it the module that shares its supply. */
  public void cutPower() {
    timeline().step(Source.UNIT, "Loses its power");
    unit.kill();
    module().powerOff();
  }

  /** Starts the unit, and the module if that is off. */
  public void restorePower() throws IOException {
    if (!unit.isRunning()) {
      timeline().step(Source.UNIT, "Has power again");
      unit.start();
    }
    if (!module().isRunning()) {
      module().restart();
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      unit.close();
      fleet.close();
      devices.close();
    }
  }
}
