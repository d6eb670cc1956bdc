package ecall.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.cli.CommandTree;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Here, because only this module sees the unit's commands and the simulator's together. */
class HelpTest {
  static Stream<String> commands() {
    return ManPage.all(CommandTree.create()).map(c -> c.getCommandSpec().qualifiedName());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleOfTheCommandItself(String command) {
    String help = printedBy(command, "--help");
    assertThat(help).contains("Example");
    assertThat(help.substring(help.indexOf("Example"))).contains(command);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void versionWorksOnEveryCommand(String command) {
    assertThat(printedBy(command, "--version")).isEqualTo("ivs dev\n");
  }

  @Test
  void manPageHasASectionForEveryCommand() {
    String page = ManPage.of(CommandTree.create(), "1.2.3", "2026-01-02");
    assertThat(page).startsWith(".TH IVS 1 2026-01-02 \"ivs 1.2.3\"\n").doesNotContain("${", "%n");
    assertThat(commands().skip(1))
        .isNotEmpty()
        .allSatisfy(command -> assertThat(page).contains(".SS " + command + "\n"));
  }

  @Test
  void helpTextCannotBecomeARequestInTheManPage() {
    var command = CommandLine.Model.CommandSpec.create();
    command.usageMessage().description(".so /etc/hosts").footer("'br a\\b --flag");
    var root = new CommandLine(CommandLine.Model.CommandSpec.create().addSubcommand("x", command));
    assertThat(ManPage.of(root, "1", "2026-01-02").lines())
        .contains("\\&.so /etc/hosts", "\\(aqbr a\\eb \\-\\-flag");
  }

  private static String printedBy(String command, String option) {
    List<String> args = new ArrayList<>(List.of(command.split(" ")));
    args.remove(0);
    args.add(option);
    var out = new StringWriter();
    CommandLine root = CommandTree.create().setOut(new PrintWriter(out));
    assertThat(root.execute(args.toArray(String[]::new))).isZero();
    return out.toString();
  }
}
