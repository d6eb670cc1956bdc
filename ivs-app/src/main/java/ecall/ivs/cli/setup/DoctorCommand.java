package ecall.ivs.cli.setup;

import ecall.ivs.cli.setup.Finding.Verdict;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.ConfigException;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.control.ControlClient;
import ecall.ivs.failure.Failure;
import ecall.ivs.fleet.FleetProbe;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.fleet.mqtt.LinkException;
import ecall.ivs.health.Fault;
import ecall.ivs.incident.Mode;
import ecall.ivs.text.Spelling;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.gnss.GnssSettings;
import ecall.vehicle.text.Names;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs doctor}. */
@Command(
    name = "doctor",
    description = {
      "Try each configured part, without dialling.",
      "If the unit is running, asks it and leaves the ports alone. Exits 1 if a part fails."
          + " Run it as the unit's user, so that it meets the same permissions."
    },
    footer = {"", "Example:", "  sudo -u ivs ivs doctor"})
public final class DoctorCommand implements Runnable {
  /** In less time, a slow message or a mute adapter would be misjudged. */
  private static final int MIN_BUS_SECONDS = 5;

  private static final int MIN_WAIT_SECONDS = 1;
  private static final int MAX_WAIT_SECONDS = 3600;
  private static final String ROW = "%-8s %-15s %s%n";

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ConfigOption option = new ConfigOption();

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      description = "The longest wait for a fix and for the bus's messages (default: 10).")
  private int waitSeconds = 10;

  private int failures;

  @Override
  public void run() {
    if (waitSeconds < MIN_WAIT_SECONDS || waitSeconds > MAX_WAIT_SECONDS) {
      throw Failure.badInput("--wait must be from " + MIN_WAIT_SECONDS + " to " + MAX_WAIT_SECONDS);
    }
    Path file = option.file();
    int mistakes = CheckCommand.report(file, spec.commandLine().getErr());
    UnitConfig config;
    try {
      config = UnitConfig.load(file);
    } catch (ConfigException e) {
      throw Failure.badInput(file + " has " + CheckCommand.count(mistakes) + "; nothing was tried");
    }
    String mode = Spelling.of(config.call().mode());
    print(
        mistakes == 0
            ? Finding.ok("config", file + ", in " + mode + " mode")
            : Finding.of(Fault.CONFIG, file + " has " + CheckCommand.count(mistakes)));
    Path socket = config.controlSocket();
    ControlClient unit = new ControlClient(socket);
    if (unit.listening() || isOutOfReach(socket)) {
      UnitCheck.of(unit.ask("status").getAsJsonObject(), mode).forEach(this::print);
    } else {
      tryParts(config);
    }
    if (failures > 0) {
      throw Failure.refused(failures + (failures == 1 ? " check failed" : " checks failed"));
    }
    spec.commandLine()
        .getOut()
        .println("Nothing failed. With the unit running, try 'ivs call test'.");
  }

  /** Whether a unit may be running that this user cannot ask. Asking it then says why. */
  private static boolean isOutOfReach(Path socket) {
    Path folder = socket.resolveSibling("");
    return Files.exists(socket)
        ? !Files.isWritable(socket)
        : Files.isDirectory(folder) && !Files.isExecutable(folder);
  }

  private void tryParts(UnitConfig config) {
    Deadline deadline = new Deadline(Duration.ofSeconds(waitSeconds));
    List<CompletableFuture<List<Finding>>> checks = new ArrayList<>();
    checks.add(start(() -> BoardCheck.run(config)));
    checks.add(start(() -> ModemCheck.run(config.modem())));
    GnssSettings gnss = config.gnss();
    if (gnss != null) {
      checks.add(start(() -> GnssCheck.run(gnss, deadline)));
    }
    BusSettings bus = config.readBus();
    if (bus.source().isPresent() || bus.button().isPresent()) {
      Deadline forBus = new Deadline(Duration.ofSeconds(Math.max(waitSeconds, MIN_BUS_SECONDS)));
      checks.add(start(() -> BusCheck.run(bus, forBus)));
    }
    FleetSettings fleet = config.fleet();
    if (fleet != null) {
      checks.add(start(() -> List.of(broker(fleet, config.call().mode()))));
    }
    for (CompletableFuture<List<Finding>> check : checks) {
      check.join().forEach(this::print);
    }
  }

  private static CompletableFuture<List<Finding>> start(Supplier<List<Finding>> check) {
    return CompletableFuture.supplyAsync(check, task -> new Thread(task, "doctor").start());
  }

  private static Finding broker(FleetSettings fleet, Mode mode) {
    try {
      FleetProbe.check(fleet, mode);
      return Finding.ok("fleet", "the broker took the login and a status");
    } catch (LinkException e) {
      return e.kind() == LinkException.Kind.OUTAGE
          ? Finding.brokerAway(e.reason())
          : Finding.of(Fault.FLEET, e.reason());
    }
  }

  private void print(Finding finding) {
    PrintWriter out = spec.commandLine().getOut();
    boolean failed = finding.verdict() == Verdict.FAILED;
    String verdict = failed ? "FAILED" : Spelling.of(finding.verdict());
    out.printf(Locale.ROOT, ROW, verdict, finding.part(), Names.printable(finding.text()));
    if (!finding.advice().isEmpty()) {
      out.printf(Locale.ROOT, ROW, "", "", finding.advice());
    }
    failures += failed ? 1 : 0;
  }
}
