package ecall.ivs.cli.gnss;

import picocli.CommandLine.Command;

/** {@code ivs gnss}, which only holds its subcommand. */
@Command(
    name = "gnss",
    description = "Read a GNSS receiver's NMEA output.",
    subcommands = DecodeCommand.class,
    footer = {"", "Example:", "  ivs gnss decode drive.nmea"})
public final class GnssCommand {}
