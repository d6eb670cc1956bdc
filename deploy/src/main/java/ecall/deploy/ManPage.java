package ecall.deploy;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One man page for every command, from what {@code --help} prints. picocli's own generator writes
 * AsciiDoc, which would take Ruby to convert.
 */
final class ManPage {
  private static final String HEAD =
      """
      .SH NAME
      ivs \\- eCall in-vehicle unit
      .SH SYNOPSIS
      .B ivs
      .IR command " [" options ]
      .SH DESCRIPTION
      When the airbag unit reports a crash, or someone holds the SOS button,
      .B ivs
      builds the Minimum Set of Data (MSD) and has the cellular module call the public safety
      answering point (PSAP).
      Every command takes \\fB\\-\\-help\\fR and \\fB\\-\\-version\\fR.
      The commands \\fBdemo\\fR and \\fBsimulate\\fR are in the package ivs\\-simulator.
      .SH COMMANDS
      """;
  private static final String TAIL =
      """
      .SH EXIT STATUS
      0 when done, 1 when refused or failed, 2 for bad input or usage.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java runtime to use, 17 or later. By default, the first on the PATH.
      .TP
      .B IVS_JAVA_OPTIONS
      More options for Java.
      .TP
      .B IVS_LOG
      The least level that is logged: debug, info, warn or error. By default, info.
      .SH FILES
      .TP
      .I /etc/ivs/ivs.toml
      The configuration. There is an example in /usr/share/ivs.
      .TP
      .I /var/lib/ivs
      The service's state.
      .TP
      .I /usr/share/doc/ivs/docs
      The manual. Start with install.md.
      """;

  private ManPage() {}

  static String of(CommandLine root, String version, String date) {
    var page = new StringBuilder(".TH IVS 1 " + date + " \"ivs " + version + "\"\n.ad l\n" + HEAD);
    all(root).skip(1).forEach(command -> describe(command.getCommandSpec(), page));
    return page + TAIL;
  }

  /** The command, then each one below it. */
  static Stream<CommandLine> all(CommandLine command) {
    return Stream.concat(
        Stream.of(command),
        command.getSubcommands().values().stream().distinct().flatMap(ManPage::all));
  }

  private static void describe(CommandSpec command, StringBuilder page) {
    var help = new Help(command, Help.defaultColorScheme(Ansi.OFF));
    page.append(".SS ").append(escaped(command.qualifiedName())).append("\n");
    page.append(escaped(help.synopsis(0).strip().replaceAll("\\s+", " "))).append("\n.PP\n");
    page.append(prose(command.usageMessage().description()));
    command.positionalParameters().forEach(value -> argument(value.paramLabel(), value, page));
    for (OptionSpec option : command.options()) {
      if (!option.usageHelp() && !option.versionHelp()) {
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        argument(String.join(", ", option.names()) + value, option, page);
      }
    }
    page.append(".PP\n.nf\n");
    for (String line : lines(command.usageMessage().footer())) {
      page.append(escaped(line)).append("\n");
    }
    page.append(".fi\n");
  }

  private static void argument(String name, ArgSpec argument, StringBuilder page) {
    if (!argument.hidden()) {
      page.append(".TP\n\\fB").append(escaped(name)).append("\\fR\n");
      page.append(prose(argument.description()));
    }
  }

  private static String prose(String[] description) {
    return escaped(String.join(" ", lines(description)).replaceAll("\\s+", " ")) + "\n";
  }

  // picocli's texts are format strings.
  private static List<String> lines(String[] text) {
    return String.join("\n", text).replace("%n", "\n").replace("%%", "%").strip().lines().toList();
  }

  // A line that starts with a full stop or an apostrophe would be a request.
  private static String escaped(String text) {
    String plain = text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
    return plain.startsWith(".") ? "\\&" + plain : plain;
  }
}
