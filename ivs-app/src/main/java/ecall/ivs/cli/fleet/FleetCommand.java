package ecall.ivs.cli.fleet;

import picocli.CommandLine.Command;

/** {@code ivs fleet}, which only holds its subcommand. */
@Command(
    name = "fleet",
    description = "Act as a fleet's backend.",
    subcommands = WatchCommand.class,
    footer = {"", "Example:", "  ivs fleet watch --broker tcp://127.0.0.1:1883"})
public final class FleetCommand {}
