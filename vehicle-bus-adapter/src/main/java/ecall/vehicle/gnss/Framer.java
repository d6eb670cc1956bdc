package ecall.vehicle.gnss;

import java.util.EnumSet;
import java.util.Set;

/** Finds the sentences in a stream that may also hold binary messages, comments and noise. */
final class Framer {
  private enum State {
    LINE_START,
    BETWEEN,
    COMMENT,
    BODY,
    FIRST_DIGIT,
    SECOND_DIGIT
  }

  private final Sentence sentence = new Sentence();
  private final Set<SentenceType> cameWithChecksum = EnumSet.noneOf(SentenceType.class);
  private final Set<SentenceType> cameWithout = EnumSet.noneOf(SentenceType.class);
  private State state = State.LINE_START;
  private SentenceType type = SentenceType.OTHER;
  private int checksum;
  private long good;
  private long garbled;

  /** Takes one byte. True if it completes a valid sentence. */
  boolean accept(byte value) {
    boolean lineEnd = value == '\n' || value == '\r';
    if (state == State.COMMENT && (value < 0 || value >= ' ' || value == '\t')) {
      return false;
    }
    if (state == State.BODY && value != '$' && value >= ' ') {
      if (value == '*') {
        state = State.FIRST_DIGIT;
        return false;
      }
      if (sentence.add(value)) {
        checksum ^= value;
        return false;
      }
    }
    int digit = value < 0 ? -1 : Character.digit(value, 16);
    if (state == State.FIRST_DIGIT && digit >= 0) {
      checksum ^= digit << 4;
      state = State.SECOND_DIGIT;
      return false;
    }
    boolean valid = end(digit, lineEnd);
    if (value == '$') {
      sentence.clear();
      checksum = 0;
      state = State.BODY;
    } else if (value == '#' && state == State.LINE_START) {
      state = State.COMMENT;
    } else {
      state = lineEnd ? State.LINE_START : State.BETWEEN;
    }
    return valid;
  }

  private boolean end(int digit, boolean lineEnd) {
    boolean inside =
        state == State.BODY || state == State.FIRST_DIGIT || state == State.SECOND_DIGIT;
    // Binary data has dollar signs too. Without an address, do not count it as a garbled sentence.
    if (!inside || sentence.length(0) < 4 || sentence.fields() < 2) {
      return false;
    }
    type = SentenceType.of(sentence);
    boolean valid = state == State.SECOND_DIGIT && digit == checksum;
    if (valid) {
      cameWithChecksum.add(type);
    } else if (state == State.BODY && lineEnd && sentence.fields() >= type.wholeFields) {
      // Old receivers send no checksum. Take such a sentence from the second of its type on,
      // unless that type has ever come with one.
      valid = !cameWithChecksum.contains(type) && !cameWithout.add(type);
    }
    good += valid ? 1 : 0;
    garbled += valid ? 0 : 1;
    return valid;
  }

  /** The sentence that the last byte completed. */
  Sentence sentence() {
    return sentence;
  }

  SentenceType type() {
    return type;
  }

  long good() {
    return good;
  }

  long garbled() {
    return garbled;
  }
}
