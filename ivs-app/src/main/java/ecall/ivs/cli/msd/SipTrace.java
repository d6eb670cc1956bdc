package ecall.ivs.cli.msd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import ecall.ivs.cli.hex.PastedHex;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the MSDs in SIP messages. RFC 8147 sends one as a binary body, mostly as one part of
 * several. The trace is held as a string with one character for each byte.
 */
final class SipTrace {
  private static final Pattern SIP_LINE =
      Pattern.compile(
          "^(?:[A-Z]++ \\S++ SIP/2\\.0|SIP/2\\.0 \\d{3}|(?i:content-type)\\h*+:)",
          Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern MSD_TYPE =
      header("(?:content-type|c)", "application/emergencyCallData\\.eCall\\.MSD");
  private static final Pattern LENGTH = header("(?:content-length|l)", "(\\d{1,9})");
  private static final Pattern BASE64 = header("content-transfer-encoding", "base64");
  private static final Pattern BLANK_LINE = Pattern.compile("\n\r?\n");
  private static final Pattern HEX = Pattern.compile("[\\p{XDigit}\\s:]++");
  private static final Pattern BASE64_TEXT = Pattern.compile("[\\p{Alnum}+/=\\s]++");

  /** The body of one message or part that says it is an MSD, and the line of its Content-Type. */
  record Body(long line, String content, boolean base64) {
    /** The MSD, or an {@link IllegalArgumentException}. A log may spell a binary body as text. */
    byte[] octets() {
      if (!content.isEmpty() && MsdInput.startsBinaryMsd(content.charAt(0))) {
        return withoutLineEnd(content).getBytes(ISO_8859_1);
      }
      if (!base64 && HEX.matcher(content).matches()) {
        return PastedHex.parse(content);
      }
      if (base64 || BASE64_TEXT.matcher(content).matches()) {
        return PastedMsd.fromBase64(content);
      }
      throw new IllegalArgumentException(
          "the MSD's body is neither binary, hex nor Base64; save the trace's raw bytes");
    }

    /** Some senders add a line end. The second octet of versions 2 and 3 tells it from the MSD. */
    private static String withoutLineEnd(String msd) {
      int size = msd.length() > 1 && msd.charAt(0) > 1 ? 2 + msd.charAt(1) : msd.length();
      return size < msd.length() && msd.substring(size).isBlank() ? msd.substring(0, size) : msd;
    }
  }

  private SipTrace() {}

  private static Pattern header(String name, String value) {
    return Pattern.compile(
        "^" + name + "\\h*+:\\s*+" + value,
        Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.CASE_INSENSITIVE);
  }

  /** Whether the bytes hold the start of a SIP message, or of a part of one. */
  static boolean isIn(byte[] bytes) {
    return SIP_LINE.matcher(new String(bytes, ISO_8859_1)).find();
  }

  static List<Body> bodies(byte[] bytes) {
    String trace = new String(bytes, ISO_8859_1);
    List<Body> bodies = new ArrayList<>();
    Matcher type = MSD_TYPE.matcher(trace);
    Matcher blank = BLANK_LINE.matcher(trace);
    long line = 1;
    int counted = 0;
    for (int from = 0; type.find(from); ) {
      for (; counted < type.start(); counted++) {
        line += trace.charAt(counted) == '\n' ? 1 : 0;
      }
      int start = blank.find(type.end()) ? blank.end() : trace.length();
      String headers = trace.substring(headersStart(trace, from, type.start()), start);
      from = bodyEnd(trace, headers, start);
      bodies.add(new Body(line, trace.substring(start, from), BASE64.matcher(headers).find()));
    }
    return bodies;
  }

  /** The start of the part's boundary line, or of the line after the last blank one. */
  private static int headersStart(String trace, int earliest, int header) {
    int start = header;
    while (start > earliest && !trace.startsWith("--", start)) {
      int before = Math.max(earliest, trace.lastIndexOf('\n', start - 2) + 1);
      if (trace.substring(before, start).isBlank()) {
        break;
      }
      start = before;
    }
    return start;
  }

  private static int bodyEnd(String trace, String headers, int start) {
    int firstLineEnd = headers.indexOf('\n');
    if (headers.startsWith("--") && firstLineEnd > 0 && !headers.contains(" SIP/2.0")) {
      String boundary = headers.substring(0, firstLineEnd);
      // RFC 2046: the line end before a boundary belongs to the boundary.
      String delimiter = (boundary.endsWith("\r") ? "\r\n" : "\n") + boundary.strip();
      int end = trace.indexOf(delimiter, start);
      return end < 0 ? trace.length() : end;
    }
    Matcher length = LENGTH.matcher(headers);
    int left = trace.length() - start;
    return start + (length.find() ? Math.min(left, Integer.parseInt(length.group(1))) : left);
  }
}
