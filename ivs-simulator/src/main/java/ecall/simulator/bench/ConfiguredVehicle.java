package ecall.simulator.bench;

import ecall.ivs.config.ConfigException;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.config.table.Problem;
import ecall.ivs.failure.Failure;
import ecall.ivs.profile.Profile;
import ecall.simulator.car.Wiring;
import ecall.simulator.module.Dialect;
import ecall.simulator.rules.RuleWiring;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** An integrator's vehicle, as their configuration file describes it. Reading opens no device. */
public final class ConfiguredVehicle implements Vehicle {
  private static final int MAX_FILE_BYTES = 1 << 20;

  private final Path folder;
  private final String toml;
  private final Wiring wiring;
  private final Dialect dialect;

  private ConfiguredVehicle(Path folder, String toml, Wiring wiring, Dialect dialect) {
    this.folder = folder;
    this.toml = toml;
    this.wiring = wiring;
    this.dialect = dialect;
  }

  /**
   * Reads the file and its DBC. The fleet's certificates and password are not read.
   *
   * @param dialect replaces the file's own
   * @throws Failure that names each mistake by the line in this file
   */
  public static Vehicle read(Path file, Optional<Dialect> dialect, Consumer<Problem> warnings) {
    try {
      UnitConfig config = UnitConfig.load(file);
      BusSettings bus = config.readBus();
      List<Problem> problems = config.takeProblems();
      problems.stream().filter(Problem::warning).forEach(warnings);
      String mistakes =
          problems.stream()
              .filter(problem -> !problem.warning())
              .map(Problem::toString)
              .collect(Collectors.joining("\n"));
      if (!mistakes.isEmpty()) {
        throw Failure.badInput(mistakes);
      }
      Path folder = file.toAbsolutePath().resolveSibling("");
      String toml = TextFile.read(file, MAX_FILE_BYTES);
      Object profileFile = UnitSettings.parse(toml).get("modem.profile");
      Profile profile = config.modem().profile();
      Dialect own =
          profileFile != null
              ? Dialect.of(profile, folder.resolve(profileFile.toString()))
              : Dialect.BUILT_IN.stream()
                  .filter(builtIn -> builtIn.profile().equals(profile))
                  .findFirst()
                  .orElseThrow();
      Wiring wiring = new RuleWiring(bus.rules(), bus.button().isPresent());
      return new ConfiguredVehicle(folder, toml, wiring, dialect.orElse(own));
    } catch (ConfigException | IOException e) {
      throw Failure.badInput(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public Dialect dialect() {
    return dialect;
  }

  @Override
  public UnitSettings settings(Path benchFolder) {
    UnitSettings settings = UnitSettings.parse(toml);
    Object dbc = settings.get("bus.dbc");
    return dbc == null ? settings : settings.set("bus.dbc", folder.resolve(dbc.toString()));
  }
}
