package ecall.vehicle.dbc;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * The encoding of a DBC file, which the file does not name. Tools write the code page of the
 * Windows that they run on, so it is guessed from the characters that are common in each.
 */
enum CodePage {
  /** UTF-8 or Windows-1252, which {@link Cursor} tells apart for each string. */
  WESTERN("UTF-8", ""),
  GBK("GBK", "it is not UTF-8, and was read as GBK (Chinese)"),
  SHIFT_JIS("windows-31j", "it is not UTF-8, and was read as Shift-JIS (Japanese)"),
  UNKNOWN("UTF-8", "it does not look like UTF-8, Windows-1252, GBK or Shift-JIS");

  private static final double MIN_COMMON_SHARE = 0.7;

  private final String charset;
  private final String finding;

  CodePage(String charset, String finding) {
    this.charset = charset;
    this.finding = finding;
  }

  static CodePage of(byte[] text) {
    if (isUtf8(text)) {
      return WESTERN;
    }
    double chinese = GBK.commonShare(text);
    double japanese = SHIFT_JIS.commonShare(text);
    CodePage best = chinese >= japanese ? GBK : SHIFT_JIS;
    if (Math.max(chinese, japanese) >= MIN_COMMON_SHARE && Charset.isSupported(best.charset)) {
      return best;
    }
    return hasWordsOutsideAscii(text) ? UNKNOWN : WESTERN;
  }

  boolean isDoubleByte() {
    return this == GBK || this == SHIFT_JIS;
  }

  /** The second byte of a character can be a backslash, so this comes before any parsing. */
  byte[] toUtf8(byte[] text) {
    return new String(text, Charset.forName(charset)).getBytes(StandardCharsets.UTF_8);
  }

  String warning() {
    return finding + "; if its texts look wrong, convert it with: iconv -f ENCODING -t UTF-8";
  }

  private static boolean isUtf8(byte[] text) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(text));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The share of the characters outside ASCII that are in everyday use in this code page. */
  private double commonShare(byte[] text) {
    int all = 0;
    int common = 0;
    int at = 0;
    while (at < text.length - 1) {
      // Shift-JIS has half-width katakana, which take one byte.
      boolean pair = text[at] < 0 && !(this == SHIFT_JIS && isWithin(text[at], 0xA1, 0xDF));
      all += text[at] < 0 ? 1 : 0;
      common += pair && isCommon(text[at], text[at + 1]) && !isInLatinWord(text, at) ? 1 : 0;
      at += pair ? 2 : 1;
    }
    return (double) common / Math.max(all, 1);
  }

  /** A lone pair of bytes that touches a letter is more likely an accent or an apostrophe. */
  private static boolean isInLatinWord(byte[] text, int at) {
    int before = at > 0 ? text[at - 1] : ' ';
    int after = at + 2 < text.length ? text[at + 2] : ' ';
    boolean alone = after >= 0 && (at < 2 || text[at - 2] >= 0);
    return alone && (isLetter(before) || isLetter(after));
  }

  /** Punctuation, kana, and the first level of GB 2312 or JIS X 0208. */
  private boolean isCommon(byte first, byte second) {
    return this == GBK
        ? (isWithin(first, 0xA1, 0xA3) || isWithin(first, 0xB0, 0xD7))
            && isWithin(second, 0xA1, 0xFE)
        : (isWithin(first, 0x81, 0x83) || isWithin(first, 0x88, 0x98))
            && isWithin(second, 0x40, 0xFC);
  }

  /** Western text has few runs of three bytes outside ASCII, and other scripts have little else. */
  private static boolean hasWordsOutsideAscii(byte[] text) {
    int outside = 0;
    int inRuns = 0;
    for (int at = 2; at < text.length; at++) {
      outside += text[at] < 0 ? 1 : 0;
      inRuns += text[at] < 0 && text[at - 1] < 0 && text[at - 2] < 0 ? 1 : 0;
    }
    return 4 * inRuns >= outside && inRuns > 0;
  }

  private static boolean isLetter(int character) {
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
  }

  private static boolean isWithin(byte value, int lowest, int highest) {
    return (value & 0xFF) >= lowest && (value & 0xFF) <= highest;
  }
}
