package ecall.ivs.cli.terminal;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --config} option, as a picocli mixin. */
public final class ConfigOption {
  /** Where the package installs the configuration. */
  public static final String DEFAULT = "/etc/ivs/ivs.toml";

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The configuration file (default: " + DEFAULT + ").")
  private Path file = Path.of(DEFAULT);

  public Path file() {
    return file;
  }
}
