package ecall.ivs.cli.msd;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gathers the octets of a hex dump whose rows start with an offset, as Wireshark, {@code xxd},
 * {@code hexdump -C} and {@code tcpdump -X} print them. The text beside the hex is left out.
 */
final class HexDump {
  static final int MAX_OCTETS = 1 << 16;

  private static final Pattern ROW =
      Pattern.compile("\\h*+(?:0[xX])?(\\p{XDigit}{4,8})(:?)(?:\\h++(.*+))?", Pattern.DOTALL);
  private static final Pattern GROUP = Pattern.compile("(\\h*+)((?:\\p{XDigit}{2}){1,8})(?=\\h|$)");

  /** {@code hexdump -C} and Wireshark leave a wider gap after so many octets. */
  private static final int HALF_ROW = 8;

  private final ByteArrayOutputStream octets = new ByteArrayOutputStream();
  private long nextOffset = -1;
  private byte[] lastRow = {};
  private boolean repeating;
  private String mistake = "";

  /** Whether the line can be a dump's first. No MSD starts with a zero octet, as an offset does. */
  static boolean startsAt(String line) {
    Matcher row = ROW.matcher(line);
    return row.matches() && row.group(1).startsWith("00") && row.group(3) != null;
  }

  /** Takes a line, and tells whether it belongs to this dump. */
  boolean add(String line) {
    if (line.strip().equals("*")) {
      repeating = true; // hexdump leaves out the rows that equal the one before.
      return true;
    }
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      return false;
    }
    long offset = Long.parseLong(row.group(1), 16);
    boolean first = nextOffset < 0;
    if (!first && (offset == 0 || (offset != nextOffset && !repeating && !startsAt(line)))) {
      return false;
    }
    while (repeating && nextOffset < offset && lastRow.length > 0 && mistake.isEmpty()) {
      append(lastRow);
    }
    repeating = false;
    if (!first && offset != nextOffset) {
      note("has no row at offset " + Long.toHexString(nextOffset));
    }
    nextOffset = offset;
    lastRow = read(row.group(3) == null ? "" : row.group(3), !row.group(2).isEmpty());
    append(lastRow);
    return true;
  }

  private byte[] read(String text, boolean afterColon) {
    ByteArrayOutputStream row = new ByteArrayOutputStream();
    Matcher group = GROUP.matcher(text);
    int width = 0;
    while (group.lookingAt()) {
      int gap = group.group(1).length();
      int digits = group.group(2).length();
      boolean halfway = gap == 2 && width == 2 && row.size() == HALF_ROW;
      if ((gap > 1 && !halfway) || (width > 0 && digits > width)) {
        break; // The text column can look like hex.
      }
      width = Math.max(width, digits);
      row.writeBytes(HexFormat.of().parseHex(group.group(2)));
      group.region(group.end(), text.length());
    }
    if (width > 2 && !afterColon) {
      note("shows words, whose byte order is unknown; make it with hexdump -C or xxd");
    }
    return row.toByteArray();
  }

  private void append(byte[] row) {
    nextOffset += row.length;
    if (octets.size() + row.length > MAX_OCTETS) {
      note("is over " + MAX_OCTETS + " octets long");
    } else {
      octets.writeBytes(row);
    }
  }

  private void note(String problem) {
    mistake = mistake.isEmpty() ? "the hex dump " + problem : mistake;
  }

  /** The octets, or an {@link IllegalArgumentException} that says what is wrong with the dump. */
  byte[] octets() {
    if (repeating) {
      note("ends with *, and so lacks its length");
    }
    if (!mistake.isEmpty()) {
      throw new IllegalArgumentException(mistake);
    }
    return octets.toByteArray();
  }
}
