package ecall.ivs.cli;

import ecall.ivs.cli.unit.Start;
import java.nio.file.Path;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Path config = Start.configOf(args);
    System.exit(config != null ? Start.run(config) : CommandTree.execute(args));
  }
}
