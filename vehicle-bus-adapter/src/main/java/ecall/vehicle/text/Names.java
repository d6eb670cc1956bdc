package ecall.vehicle.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that someone meant to type. */
public final class Names {
  private static final int MAX_LENGTH = 200;

  private Names() {}

  /** The valid name that is nearest to a wrong one, or null if none is near. */
  public static @Nullable String nearest(String wrong, Iterable<String> names) {
    if (wrong.length() > MAX_LENGTH) {
      return null;
    }
    String typed = wrong.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String name : names) {
      if (name.length() > MAX_LENGTH) {
        continue;
      }
      String valid = name.toLowerCase(Locale.ROOT);
      int shorter = Math.min(typed.length(), valid.length());
      int distance = distance(typed, valid);
      boolean near =
          distance <= Math.max(1, Math.max(typed.length(), valid.length()) * 2 / 5)
              || (shorter >= 3 && (valid.contains(typed) || typed.contains(valid)));
      if (near && distance < bestDistance) {
        best = name;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** The end of a message: {@code ; did you mean "name"?}, or nothing if no name is near. */
  public static String suggestion(String wrong, Iterable<String> names) {
    String name = nearest(wrong, names);
    return name == null ? "" : "; did you mean " + quote(name) + "?";
  }

  /** Outside text in quotes, cut short and with control characters escaped, for a message. */
  public static String quote(String text) {
    boolean cut = text.length() > MAX_LENGTH;
    return '"' + printable(cut ? text.substring(0, MAX_LENGTH) + "..." : text) + '"';
  }

  /** The text with each character that a terminal would obey or hide spelled as its code. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || Character.getType(c) == Character.FORMAT
          || (c != ' ' && Character.isSpaceChar(c))) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** Insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      last[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = last;
      last = row;
      row = spare;
    }
    return last[b.length()];
  }
}
