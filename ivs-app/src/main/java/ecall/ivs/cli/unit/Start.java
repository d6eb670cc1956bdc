package ecall.ivs.cli.unit;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.ConfigException;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.failure.Failure;
import ecall.ivs.log.LogWriter;
import ecall.ivs.unit.Unit;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Starts the unit without picocli, which would take as long as the whole JVM does. */
public final class Start {
  private static final String OPTION = "--config";

  private Start() {}

  /** The configuration, if the arguments are a plain {@code run}; null for all others. */
  public static @Nullable Path configOf(String[] args) {
    if (args.length == 0 || !args[0].equals("run")) {
      return null;
    }
    String file = args.length == 1 ? ConfigOption.DEFAULT : "";
    if (args.length == 2 && args[1].startsWith(OPTION + "=")) {
      file = args[1].substring(OPTION.length() + 1);
    } else if (args.length == 3 && args[1].equals(OPTION) && !args[2].startsWith("-")) {
      file = args[2];
    }
    try {
      return file.isEmpty() ? null : Path.of(file);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Returns, with the exit status, only if the unit cannot start. */
  public static int run(Path config) {
    try {
      Unit.run(config, UnitConfig.load(config));
      return 0;
    } catch (ConfigException e) {
      return fail(Failure.badInput(String.valueOf(e.getMessage())));
    } catch (InterruptedException e) {
      return fail(Failure.refused("interrupted"));
    } catch (Failure failure) {
      return fail(failure);
    }
  }

  private static int fail(Failure failure) {
    LogWriter.flush();
    System.err.println("ivs: " + failure.getMessage());
    return failure.status();
  }
}
