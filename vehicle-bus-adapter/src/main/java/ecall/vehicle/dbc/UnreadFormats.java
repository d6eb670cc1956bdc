package ecall.vehicle.dbc;

import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Recognises the other descriptions of a CAN bus, to tell the user how to convert them. */
final class UnreadFormats {
  private static final int HEAD_BYTES = 8192;

  /** A format, a word near the start of its files, and the ending that canconvert knows it by. */
  private record Format(String name, String mark, String ending) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("an AUTOSAR ARXML", "<AUTOSAR", "arxml"),
          new Format("a KCD", "<NetworkDefinition", "kcd"),
          new Format("a PEAK SYM", "FormatVersion=", "sym"),
          new Format("a BUSMASTER DBF", "[DATABASE_VERSION]", "dbf"),
          new Format("a FIBEX", ":FIBEX", "xml"));

  private UnreadFormats() {}

  /** Throws if the text starts like one of these formats. */
  static void refuse(Path file, byte[] text) throws IOException {
    String head = TextFile.decode(Arrays.copyOf(text, Math.min(text.length, HEAD_BYTES)));
    for (Format format : FORMATS) {
      if (head.contains(format.mark)) {
        throw new IOException(
            file
                + " is "
                + format.name
                + " file, not a DBC file; convert it with canmatrix:"
                + " canconvert vehicle."
                + format.ending
                + " vehicle.dbc");
      }
    }
  }

  /** The same for a file that is too large to be read whole, as ARXML files often are. */
  static void refuse(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      try (InputStream in = TextFile.open(file)) {
        refuse(file, in.readNBytes(HEAD_BYTES));
      }
    }
  }
}
