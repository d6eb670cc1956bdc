package ecall.ivs.cli.msd;

import ecall.ivs.cli.hex.PastedHex;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the octets of MSDs in what someone pasted. Each refusal is safe to print. */
final class PastedMsd {
  private static final Pattern CECALL = Pattern.compile("(?i)\\+CECALL *[=:]");
  // TS 27.007 6.27. A shell removes the quotes, and a log may escape or double them.
  private static final String FORMAT = " *, *1 *, *";
  private static final String DATA =
      "(?:[\\\\\"\u201C\u201D]++([^\\\\\"\u201C\u201D]*+)[\\\\\"\u201C\u201D]*+|(\\w++))";
  private static final Pattern FIRST = Pattern.compile(" *\\d" + FORMAT + "(\\d{1,4}) *, *" + DATA);
  private static final Pattern FURTHER = Pattern.compile(FORMAT + DATA);

  private PastedMsd() {}

  /** Bare hex, or a line with {@code +CECALL}, whose read response may list several MSDs. */
  static List<byte[]> fromHex(String text) {
    Matcher command = CECALL.matcher(text);
    if (!command.find()) {
      return List.of(PastedHex.parse(text));
    }
    Matcher first = FIRST.matcher(text).region(command.end(), text.length());
    if (!first.lookingAt()) {
      throw new IllegalArgumentException(
          "this +CECALL line holds no MSD; expected <type>,1,<length>,\"<hex>\"");
    }
    byte[] octets = data(first);
    int length = Integer.parseInt(first.group(1));
    if (length != octets.length) {
      throw new IllegalArgumentException(
          "+CECALL announces " + length + " octets, but " + octets.length + " follow");
    }
    List<byte[]> msds = new ArrayList<>(List.of(octets));
    Matcher further = FURTHER.matcher(text).region(first.end(), text.length());
    while (further.lookingAt()) {
      msds.add(data(further));
      further.region(further.end(), text.length());
    }
    return msds;
  }

  private static byte[] data(Matcher match) {
    String quoted = match.group(match.groupCount() - 1);
    try {
      return PastedHex.parse(quoted != null ? quoted : match.group(match.groupCount()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in the data of +CECALL, " + e.getMessage(), e);
    }
  }

  /** The standard or the URL-safe alphabet, padded or not. */
  static byte[] fromBase64(String text) {
    String bare = text.replaceAll("[\\s\\h\"']", "").replace('-', '+').replace('_', '/');
    try {
      return Base64.getDecoder().decode(bare);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("not valid Base64: " + e.getMessage(), e);
    }
  }
}
