package ecall.ivs.profile;

/** A whole line, in which {@code *} stands for any text. Spaces and letter case do not count. */
public record LinePattern(String text) {
  public boolean matches(String line) {
    int inText = 0;
    int inLine = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (true) {
      inText = skipSpaces(text, inText);
      inLine = skipSpaces(line, inLine);
      if (inText < text.length() && text.charAt(inText) == '*') {
        afterStar = ++inText;
        starEnd = inLine;
      } else if (inLine == line.length()) {
        return inText == text.length();
      } else if (text.regionMatches(true, inText, line, inLine, 1)) {
        inText++;
        inLine++;
      } else if (afterStar >= 0) {
        inText = afterStar;
        inLine = ++starEnd;
      } else {
        return false;
      }
    }
  }

  private static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
