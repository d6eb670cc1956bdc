package ecall.ivs.modem;

import static ecall.ivs.modem.CallReports.containsAny;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.line.Cause;
import java.util.List;
import java.util.Locale;

/** Reads {@code +CEER}, whose form TS 27.007 6.10 leaves to the maker: words, numbers, or both. */
final class CauseReport {
  private static final Cause LINK_FAILURE = new Cause(Cause.Kind.FAILURE, -1);

  private record Words(String text, int code) {}

  /** Enough of each name in TS 24.008, table 10.5.123, to tell it from the others. */
  private static final List<Words> NAMES =
      List.of(
          new Words("normal call clearing", 16),
          new Words("normal clearing", 16),
          new Words("normal unspecified", 31),
          new Words("unassigned", 1),
          new Words("no route", 3),
          new Words("channel unacceptable", 6),
          new Words("determined barring", 8),
          new Words("user busy", 17),
          new Words("no user responding", 18),
          new Words("no answer", 19),
          new Words("call rejected", 21),
          new Words("emption", 25),
          new Words("destination out of order", 27),
          new Words("facility rejected", 29),
          new Words("no circuit", 34),
          new Words("network out of order", 38),
          new Words("temporary failure", 41),
          new Words("congestion", 42),
          new Words("information discarded", 43),
          new Words("channel not available", 44),
          new Words("resource unavailable", 47),
          new Words("resources unavailable", 47),
          new Words("quality of service", 49),
          new Words("not authori", 57),
          new Words("not presently available", 58),
          new Words("option not available", 63),
          new Words("not implemented", 79),
          new Words("invalid transaction", 81),
          new Words("incompatible destination", 88),
          new Words("semantically incorrect", 95),
          new Words("invalid mandatory", 96),
          new Words("not compatible with", 101),
          new Words("timer expiry", 102),
          new Words("protocol error", 111),
          new Words("interworking", 127));

  private CauseReport() {}

  /** Of several lines, the first that says anything counts. */
  static Cause read(Answer answer) {
    for (String text : answer.lines()) {
      Cause cause = read(text);
      if (cause.code() >= 0 || cause.kind() != Cause.Kind.UNKNOWN) {
        return cause;
      }
    }
    return Cause.UNKNOWN;
  }

  static Cause read(String text) {
    String report = text.regionMatches(true, 0, "+CEER:", 0, 6) ? text.substring(6) : text;
    String words = wordsOf(report);
    if (containsAny(words, " ps ", " sm ", " esm ", " gprs ", " pdp ")) {
      return Cause.UNKNOWN; // That is about a data session.
    }
    for (Words name : NAMES) {
      if (words.contains(name.text)) {
        return Cause.of(name.code);
      }
    }
    if (containsAny(
        words,
        "lower layer",
        "low layer",
        "radio link",
        "link failure",
        "no service",
        "abnormal")) {
      return LINK_FAILURE;
    }
    return numbered(ResponseLine.parse("+CEER:" + report), words);
  }

  /** In lower case, with one space around each word and each number. */
  private static String wordsOf(String report) {
    StringBuilder words = new StringBuilder(" ");
    for (char c : report.toLowerCase(Locale.ROOT).toCharArray()) {
      boolean space = words.charAt(words.length() - 1) == ' ';
      if (Character.isLetterOrDigit(c)) {
        words.append(c);
      } else if (!space) {
        words.append(' ');
      }
    }
    return words.append(' ').toString();
  }

  private static Cause numbered(ResponseLine line, String words) {
    int layer = line.number(0);
    int code = line.number(1);
    if (layer >= 0 && line.fields().size() > 1) {
      // The first number tells which layer reports, and each maker counts the layers differently.
      if (line.fields().size() == 3 && layer == 8 && code == 21) {
        return LINK_FAILURE;
      }
      boolean lte = line.fields().size() == 2 && (layer == 5 || layer == 6);
      return lte ? Cause.UNKNOWN : Cause.of(line.fields().size() > 3 ? line.number(3) : code);
    }
    for (String word : words.trim().split(" ", -1)) {
      int number = new ResponseLine("", List.of(word)).number(0);
      if (number >= 0) {
        return Cause.of(number);
      }
    }
    return Cause.UNKNOWN;
  }
}
