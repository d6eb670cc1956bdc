package ecall.ivs.cli.msd;

import ecall.ivs.cli.unit.MsdNowCommand;
import picocli.CommandLine.Command;

/** {@code ivs msd}, which only holds its subcommands. */
@Command(
    name = "msd",
    description = "Decode and encode the Minimum Set of Data (EN 15722).",
    subcommands = {DecodeCommand.class, EncodeCommand.class, MsdNowCommand.class},
    footer = {"", "Example:", "  ivs msd decode --json < calls.txt | ivs msd encode"})
public final class MsdCommand {}
