package ecall.ivs.cli.bus;

import picocli.CommandLine.Command;

/** {@code ivs bus}, which only holds its subcommands. */
@Command(
    name = "bus",
    description = "Find a vehicle's signals, and try the rules on a CAN recording.",
    subcommands = {
      SignalsCommand.class,
      DecodeCommand.class,
      E2eCommand.class,
      ReplayCommand.class
    },
    footer = {"", "Example:", "  ivs bus replay --config ivs.toml drive.log"})
public final class BusCommand {}
