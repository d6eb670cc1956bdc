package ecall.ivs.cli.unit;

import ecall.ivs.cli.msdtext.MsdJson;
import ecall.ivs.cli.msdtext.MsdText;
import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.cli.terminal.RunningUnit;
import ecall.msd.Msd;
import java.util.HexFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ivs msd now}. */
@Command(
    name = "now",
    description = "Show the MSD that the running unit would send in a test call. Place no call.",
    footer = {"", "Example:", "  ivs msd now --json"})
public final class MsdNowCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private final ConfigOption config = new ConfigOption();

  @Option(names = "--json", description = "Print the wire values, as one object.")
  private boolean json;

  @Override
  public void run() {
    Msd msd = Msd.decode(HexFormat.of().parseHex(RunningUnit.of(config).ask("msd").getAsString()));
    spec.commandLine().getOut().print(json ? MsdJson.toJson(msd) + "\n" : MsdText.format(msd));
  }
}
