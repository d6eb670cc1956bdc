package ecall.ivs.numbers.element;

import ecall.ivs.numbers.Category;
import ecall.ivs.numbers.EmergencyNumber;
import ecall.ivs.numbers.Source;
import java.util.ArrayList;
import java.util.List;

/** The Emergency Number List (TS 24.008 10.5.3.13). A module reports its entries as +CEN2. */
public record BasicList(List<Entry> entries) implements Element {
  static final int IDENTIFIER = 0x34;

  private static final int CATEGORY_BITS = 0x7F;

  /**
   * A number and what it is for.
   *
   * @param categories the sum of each {@link Category#bit}
   */
  public record Entry(String number, int categories) {
    public Entry {
      Digits.check(number);
      if ((categories & ~CATEGORY_BITS) != 0) {
        throw new IllegalArgumentException("the categories are a bitmap from 0 to 127");
      }
    }
  }

  public BasicList {
    entries = List.copyOf(entries);
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("a list has at least one number");
    }
  }

  static BasicList read(ElementReader in) {
    List<Entry> entries = new ArrayList<>();
    do {
      int length = in.octet("its first number");
      if (length < 2) {
        throw in.malformed("an entry's length is at least 2, for a category and a digit");
      }
      in.require(length, "the entry");
      int categories = in.octet("a category") & CATEGORY_BITS;
      entries.add(new Entry(in.number(length - 1), categories));
    } while (in.hasMore());
    return new BasicList(entries);
  }

  @Override
  public byte[] encode() {
    ElementWriter out = new ElementWriter();
    for (Entry entry : entries) {
      byte[] digits = Digits.pack(entry.number);
      out.octet(1 + digits.length);
      out.octet(entry.categories);
      out.octets(digits);
    }
    return out.finish(IDENTIFIER, 1);
  }

  @Override
  public List<EmergencyNumber> numbers() {
    return entries.stream()
        .map(
            each -> EmergencyNumber.of(each.number, Source.NETWORK, Category.urns(each.categories)))
        .toList();
  }
}
