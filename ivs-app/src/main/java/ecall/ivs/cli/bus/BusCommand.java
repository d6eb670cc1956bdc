package ecall.ivs.cli.bus;

import picocli.CommandLine.Command;

/** {@code ivs bus}, which only holds its two subcommands. */
@Command(
    name = "bus",
    description = "Decodes a CAN recording, or tries the configured rules on it.",
    subcommands = {DecodeCommand.class, ReplayCommand.class},
    footer = {"", "Example:", "  ivs bus replay --config ivs.toml drive.log"})
public final class BusCommand {}
