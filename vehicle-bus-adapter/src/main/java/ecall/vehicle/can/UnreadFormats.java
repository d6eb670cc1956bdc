package ecall.vehicle.can;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;

/** Recognises the recordings that are not read, to tell the user how to convert them. */
final class UnreadFormats {
  private static final int MIN_CSV_SEPARATORS = 3;

  private static final String FROM_MDF =
      "convert it with python-can 4.2 or later: can_logconvert drive.mf4 drive.log";
  private static final String FROM_PCAP =
      "convert it with: tshark -r drive.pcap -Y can.id -T fields -e frame.time_epoch"
          + " -e can.flags.xtd -e can.id -e data.data | awk '{printf \"(%s) can0 %0*X#%s%s\\n\","
          + " $1, $2 ~ /1|True/ ? 8 : 3, $3, (length($4) > 16 ? \"#0\" : \"\"), $4}' > drive.log";

  /** A format, what to do about it, and the ways in which its files start, in hex. */
  private record Format(String name, String advice, List<String> starts) {}

  private static final List<Format> BINARY =
      List.of(
          new Format("an MDF file", FROM_MDF, List.of("4d44462020202020", "556e46696e4d4620")),
          new Format(
              "a pcap file",
              FROM_PCAP,
              List.of("d4c3b2a1", "a1b2c3d4", "4d3cb2a1", "a1b23c4d", "0a0d0d0a")),
          new Format(
              "an SQLite database",
              "if python-can wrote it, convert it with: can_logconvert drive.db drive.log",
              List.of("53514c6974652066")),
          new Format("a zip archive", "unpack it with unzip", List.of("504b0304")),
          new Format("a 7z archive", "unpack it with 7z x", List.of("377abcaf271c")),
          new Format("an xz file", "unpack it with unxz", List.of("fd377a585a00")),
          new Format("a zstd file", "unpack it with unzstd", List.of("28b52ffd")),
          new Format("a bzip2 file", "unpack it with bunzip2", List.of("425a68")),
          new Format("gzip inside gzip", "unpack it once with gunzip", List.of("1f8b08")));

  private UnreadFormats() {}

  /** Throws if the first bytes are those of a binary format that is not read. */
  static void refuse(byte[] head, String name) throws IOException {
    String hex = HexFormat.of().formatHex(head);
    for (Format format : BINARY) {
      for (String start : format.starts) {
        if (hex.startsWith(start)) {
          throw refusal(name, format.name, format.advice);
        }
      }
    }
  }

  static boolean isCsv(String line) {
    int separators = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c < ' ' && c != '\t') {
        return false;
      }
      separators += c == ',' || c == ';' ? 1 : 0;
    }
    return separators >= MIN_CSV_SEPARATORS;
  }

  static IOException csv(String name) {
    return refusal(
        name,
        "a CSV file",
        "export it as candump, ASC or TRC from the tool that wrote it, or if that is python-can,"
            + " convert it with: can_logconvert drive.csv drive.log");
  }

  private static IOException refusal(String name, String format, String advice) {
    return new IOException(name + " is " + format + ", which is not read; " + advice);
  }
}
