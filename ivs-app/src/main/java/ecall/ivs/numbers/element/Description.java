package ecall.ivs.numbers.element;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A service's description in a {@link DraftList} (figure and table 9.9.3.37A.2). */
public record Description(String text, Coding coding) {
  private static final int UCS2_SCHEME = 1;

  /** The coding schemes that are not reserved. */
  public enum Coding {
    GSM7,
    UCS2
  }

  public Description {
    if (coding == Coding.GSM7) {
      Gsm7.check(text);
    }
  }

  /** The text in the GSM alphabet if that can hold it, and otherwise in UCS2. */
  public static Description of(String text) {
    return new Description(text, Gsm7.covers(text) ? Coding.GSM7 : Coding.UCS2);
  }

  static Description read(ElementReader in) {
    int lengthOctet = in.position() + 1;
    byte[] field = in.field("the description");
    if (field.length == 0) {
      throw in.malformed("the description's length leaves no room for its coding scheme");
    }
    int scheme = (field[0] >> 4) & 7;
    int spareBits = field[0] & 7;
    byte[] text = Arrays.copyOfRange(field, 1, field.length);
    if (scheme > UCS2_SCHEME) {
      throw new MalformedElementException(
          lengthOctet + 1, "the description's coding scheme " + scheme + " is reserved");
    }
    if (scheme == UCS2_SCHEME) {
      if (text.length % 2 != 0) {
        throw in.malformed("the description ends in half a UCS2 character");
      }
      return new Description(new String(text, StandardCharsets.UTF_16BE), Coding.UCS2);
    }
    if (spareBits == 0) {
      return new Description(Gsm7.unpackPadded(text, false), Coding.GSM7);
    }
    int bits = text.length * 8 - spareBits;
    if (bits < 0 || bits % 7 != 0) {
      throw new MalformedElementException(
          lengthOctet + 1,
          "a spare-bit count of " + spareBits + " does not leave whole 7-bit characters");
    }
    return new Description(Gsm7.unpack(text, bits / 7), Coding.GSM7);
  }

  byte[] encode() {
    ByteArrayOutputStream field = new ByteArrayOutputStream();
    if (coding == Coding.UCS2) {
      field.write(UCS2_SCHEME << 4);
      field.writeBytes(text.getBytes(StandardCharsets.UTF_16BE));
    } else {
      byte[] septets = Gsm7.septets(text);
      byte[] packed = Gsm7.pack(septets);
      field.write(packed.length * 8 - septets.length * 7);
      field.writeBytes(packed);
    }
    return field.toByteArray();
  }

  /** Whether the text has CJKV ideographs, whose shapes depend on the language. */
  public boolean hasIdeographs() {
    return text.codePoints().anyMatch(Character::isIdeographic);
  }

  /** The language of the ideographs from a network with this MCC; null if there is none. */
  public @Nullable IdeographLanguage language(int mcc) {
    return hasIdeographs() ? IdeographLanguage.of(mcc) : null;
  }
}
