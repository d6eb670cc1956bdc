package ecall.ivs.cli.modem;

import picocli.CommandLine.Command;

/** {@code ivs modem}. */
@Command(
    name = "modem",
    description = "Look at the cellular module of the running unit.",
    subcommands = TraceCommand.class,
    footer = {"", "Example:", "  ivs modem trace"})
public final class ModemCommand {}
