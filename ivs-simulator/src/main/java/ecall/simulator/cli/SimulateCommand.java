package ecall.simulator.cli;

import ecall.ivs.failure.Failure;
import ecall.simulator.bench.Bench;
import ecall.simulator.bench.ConfiguredVehicle;
import ecall.simulator.bench.Devices;
import ecall.simulator.bench.UnitSettings;
import ecall.simulator.bench.Vehicle;
import ecall.simulator.car.RecordedBus;
import ecall.simulator.car.RecordedDrive;
import ecall.simulator.console.Console;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs simulate}. It runs until a signal ends it, or its thread is interrupted. */
@Command(
    name = "simulate",
    description = {
      "Run the unit on a test bench that you work from a browser.",
      "The module and the broker are always simulated, so no real call is placed."
    },
    footer = {"", "Example:", "  ivs simulate --config van.toml --can-log drive.log"})
public final class SimulateCommand implements Runnable {
  private static final int MAX_PORT = 65_535;

  @Spec private CommandSpec spec;
  @Mixin private final BenchOptions options = new BenchOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The console's port on loopback; 0 takes a free one (default: 8112).")
  private int port = 8112;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Your own configuration and DBC, in place of the demo car's.")
  private @Nullable Path config;

  @Option(
      names = "--can-log",
      paramLabel = "FILE",
      description = "A candump or Vector ASC recording to play on the bus.")
  private @Nullable Path canLog;

  @Option(names = "--nmea", paramLabel = "FILE", description = "An NMEA recording to drive along.")
  private @Nullable Path nmea;

  @Option(
      names = "--devices-only",
      description = "Start no unit and no broker, and print the ports for another IVS.")
  private boolean devicesOnly;

  @Option(
      names = "--call-centre",
      description = "Have the unit call a private call centre first, with 112 behind it.")
  private boolean callCentre;

  private @Nullable RecordedBus recordedBus;
  private @Nullable RecordedDrive recordedDrive;

  @Override
  public void run() {
    if (port < 0 || port > MAX_PORT) {
      throw Failure.badInput("--port is a number from 0 to " + MAX_PORT);
    }
    Vehicle vehicle = vehicle();
    try {
      recordedDrive = nmea == null ? null : RecordedDrive.read(nmea);
      recordedBus = canLog == null ? null : RecordedBus.open(canLog);
    } catch (IOException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    }
    try {
      if (devicesOnly) {
        Devices devices = new Devices(vehicle.dialect(), vehicle.wiring());
        AtExit.cleanUpAfter(() -> serve(vehicle, devices, null), devices::close);
      } else {
        Bench bench = Bench.open(vehicle, this::edit);
        AtExit.cleanUpAfter(() -> serve(vehicle, bench.devices(), bench), bench::close);
      }
    } catch (IOException e) {
      throw Failure.refused("cannot set the bench up: " + e.getMessage());
    }
  }

  private void edit(UnitSettings settings) {
    if (callCentre) {
      settings.set("service.number", Bench.CALL_CENTRE);
    }
  }

  private Vehicle vehicle() {
    if (config == null) {
      return Vehicle.demo(options.dialect().orElse(Dialect.STANDARD));
    }
    return ConfiguredVehicle.read(config, options.dialect(), spec.commandLine().getErr()::println);
  }

  private void serve(Vehicle vehicle, Devices devices, @Nullable Bench bench) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (recordedDrive != null) {
      devices.car().receiver().follow(recordedDrive);
    }
    if (recordedBus != null) {
      devices.car().play(recordedBus);
    }
    try (Console console = new Console(port, devices, bench)) {
      if (bench == null) {
        out.println("Module:   " + devices.modemPort().path());
        out.println("SLCAN:    " + devices.car().adapter().port().path());
        out.println("NMEA:     " + devices.car().receiver().port().path());
        Object dbc = vehicle.settings(devices.folder()).get("bus.dbc");
        if (dbc != null) {
          out.println("DBC:      " + devices.folder().resolve(dbc.toString()));
        }
      } else {
        bench.unit().start();
        out.println("Unit:     ivs status --config " + bench.configFile());
      }
      out.println("Console:  " + console.address());
      out.println("No real call is placed. Ctrl-C ends the bench.");
      out.println();
      Narrator narrator = options.narrator(devices.timeline(), out);
      while (!Thread.interrupted()) {
        narrator.catchUp();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }
}
