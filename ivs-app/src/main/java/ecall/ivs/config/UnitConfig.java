package ecall.ivs.config;

import ecall.ivs.call.Destinations;
import ecall.ivs.call.VehicleIdentity;
import ecall.ivs.call.VehicleIdentity.AdditionalDataKind;
import ecall.ivs.config.bus.BusSection;
import ecall.ivs.config.table.Problem;
import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.health.IndicatorSettings;
import ecall.ivs.health.PowerSettings;
import ecall.ivs.incident.CallSettings;
import ecall.ivs.incident.Mode;
import ecall.ivs.modem.ModemSettings;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.gnss.GnssSettings;
import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The unit's configuration. A part with a mistake is left out or takes its default, and the mistake
 * is kept for {@link #takeProblems()}.
 *
 * <p>{@link #load} reads the one file. {@link #readBus()} also reads the DBC file, so take the
 * problems again after it.
 */
public final class UnitConfig {
  private static final int MAX_FILE_BYTES = 1 << 20;
  private static final int MAX_SOCKET_PATH_BYTES = 106;

  private final Problems problems;
  private final Table root;
  private final Path stateDir;
  private final Path controlSocket;
  private final VehicleIdentity vehicle;
  private final CallSection call;
  private final @Nullable ModemSettings modem;
  private final @Nullable GnssSettings gnss;
  private final IndicatorSettings indicator;
  private final @Nullable PowerSettings power;
  private final List<String> alwaysNumbers;
  private final @Nullable FleetSettings fleet;
  private final Destinations destinations;

  private UnitConfig(Table root, Problems problems) {
    this.problems = problems;
    this.root = root;
    root.allow(
        "state_dir",
        "control_socket",
        "vehicle",
        "msd",
        "call",
        "modem",
        "gnss",
        "bus",
        "button",
        "indicator",
        "power",
        "numbers",
        "fleet",
        "service");
    stateDir = stateDirIn(root);
    controlSocket = controlSocketIn(root, stateDir);
    vehicle = VehicleSection.read(root);
    call = CallSection.read(root);
    modem = ModemSection.read(root);
    gnss = GnssSection.read(root);
    indicator = HealthSections.indicator(root);
    power = HealthSections.power(root);
    alwaysNumbers = NumbersSection.read(root);
    fleet = FleetSection.read(root);
    destinations = DestinationSections.read(root, alwaysNumbers, fleet);
    if (call.mode() == Mode.LIVE && vehicle.additionalData() != AdditionalDataKind.NONE) {
      root.table("msd")
          .warning(
              "additional_data",
              "Regulation (EU) 2015/758, Article 6(8), allows no additional data in a 112 eCall");
    }
  }

  /** Reads the file for {@code ivs run}, which needs no more than the mode and the port. */
  public static UnitConfig load(Path file) throws ConfigException {
    Problems problems = new Problems();
    UnitConfig config = new UnitConfig(parse(file, problems), problems);
    if (config.call.mode() == null || config.modem == null) {
      StringJoiner lines = new StringJoiner("\n");
      for (Problem problem : problems.take()) {
        if (!problem.warning()) {
          lines.add(problem.toString());
        }
      }
      throw new ConfigException(lines.toString());
    }
    return config;
  }

  /** Every mistake and warning, in the file and those that it names. It opens no device. */
  public static Problems check(Path file) throws ConfigException {
    return check(file, text(file));
  }

  /** The same for a text that is to be saved as that file. */
  public static Problems check(Path file, String text) {
    Problems problems = new Problems();
    new UnitConfig(Table.parse(file, text, problems), problems).readAll();
    return problems;
  }

  /** Reads the DBC file, and gives the bus, its rules and the wired button. */
  public BusSettings readBus() {
    return new BusSection(root).settings(call.mode(), call.sosHold());
  }

  private void readAll() {
    if (fleet != null) {
      FleetSection.checkFiles(root, fleet.broker());
    }
    BusSection bus = new BusSection(root);
    bus.settings(call.mode(), call.sosHold());
    bus.review();
    if (controlSocket.toString().getBytes(StandardCharsets.UTF_8).length > MAX_SOCKET_PATH_BYTES) {
      root.warning(
          root.has("control_socket") ? "control_socket" : "state_dir",
          "a socket's path can have "
              + MAX_SOCKET_PATH_BYTES
              + " bytes; set control_socket to a shorter one");
    }
  }

  /** Where the unit with this file listens. It reads no section, and minds no mistake. */
  public static Path controlSocketOf(Path file) throws ConfigException {
    Table root = parse(file, new Problems());
    return controlSocketIn(root, stateDirIn(root));
  }

  static Table parse(Path file, Problems problems) throws ConfigException {
    return Table.parse(file, text(file), problems);
  }

  private static String text(Path file) throws ConfigException {
    try {
      return TextFile.read(file, MAX_FILE_BYTES);
    } catch (IOException e) {
      throw new ConfigException(String.valueOf(e.getMessage()));
    }
  }

  private static Path stateDirIn(Table root) {
    Path folder = root.path("state_dir");
    return folder == null ? Path.of("/var/lib/ivs") : folder;
  }

  private static Path controlSocketIn(Table root, Path stateDir) {
    Path socket = root.path("control_socket");
    return socket == null ? stateDir.resolve("control.sock") : socket;
  }

  /** The mistakes and warnings found since the last call. Any thread may ask. */
  public List<Problem> takeProblems() {
    return problems.take();
  }

  public Path stateDir() {
    return stateDir;
  }

  public Path controlSocket() {
    return controlSocket;
  }

  public VehicleIdentity vehicle() {
    return vehicle;
  }

  public CallSettings call() {
    return call.settings();
  }

  public Destinations destinations() {
    return destinations;
  }

  /** The DBC file and the module's profile, where the configuration names them. */
  public List<Path> namedFiles() {
    List<Path> files = new ArrayList<>();
    for (Path file :
        Arrays.asList(root.table("bus").path("dbc"), root.table("modem").path("profile"))) {
      if (file != null) {
        files.add(file);
      }
    }
    return files;
  }

  public ModemSettings modem() {
    return Objects.requireNonNull(modem);
  }

  /** Null without a receiver. */
  public @Nullable GnssSettings gnss() {
    return gnss;
  }

  public IndicatorSettings indicator() {
    return indicator;
  }

  /** Null without a backup battery. */
  public @Nullable PowerSettings power() {
    return power;
  }

  /** The emergency numbers that are in force beside a SIM's own. */
  public List<String> alwaysNumbers() {
    return alwaysNumbers;
  }

  /** Null without a fleet, or with a mistake in its section. */
  public @Nullable FleetSettings fleet() {
    return fleet;
  }
}
