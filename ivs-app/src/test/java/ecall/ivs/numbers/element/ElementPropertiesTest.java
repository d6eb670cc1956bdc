package ecall.ivs.numbers.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Arrays;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ElementPropertiesTest {
  @Property(seed = "24301", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void whatIsEncodedIsDecoded(@ForAll("elements") Element element) {
    assertThat(Element.decode(element.encode(), element instanceof DraftList)).isEqualTo(element);
  }

  @Property(seed = "24301", tries = 200, edgeCases = EdgeCasesMode.NONE)
  void aCutElementIsRefused(@ForAll("elements") Element element, @ForAll int place) {
    byte[] whole = element.encode();
    byte[] cut = Arrays.copyOf(whole, Math.floorMod(place, whole.length));
    assertThatExceptionOfType(MalformedElementException.class)
        .isThrownBy(() -> Element.decode(cut, element instanceof DraftList));
  }

  @Property(seed = "24301", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void aChangedOctetGivesAListOrNamesAnOctet(
      @ForAll("elements") Element element, @ForAll int place, @ForAll byte value) {
    byte[] octets = element.encode();
    octets[Math.floorMod(place, octets.length)] = value;
    ElementFuzzer.check(octets, element instanceof DraftList);
  }

  @Provide
  Arbitrary<Element> elements() {
    Arbitrary<String> number =
        Arbitraries.strings().withChars(Digits.SYMBOLS).ofMinLength(1).ofMaxLength(63);
    Arbitrary<String> service = Arbitraries.strings().alpha().withChars(".-").ofMaxLength(24);
    Arbitrary<Description> description =
        Arbitraries.oneOf(
                Arbitraries.strings().withChars("aZ @£à€{|\\\n").ofMaxLength(17),
                Arbitraries.strings().withCharRange(' ', '\ud7ff').ofMaxLength(17))
            .map(Description::of)
            .injectNull(0.3);
    Arbitrary<Boolean> flag = Arbitraries.of(true, false);
    var basic = Combinators.combine(number, Arbitraries.integers().between(0, 127));
    var extended = Combinators.combine(number, service).as(ExtendedList.Entry::new);
    var draft = Combinators.combine(number, flag, service, description).as(DraftList.Entry::new);
    Arbitrary<String> country = Arbitraries.strings().alpha().ofLength(2);
    return Arbitraries.oneOf(
        basic.as(BasicList.Entry::new).list().ofMinSize(1).ofMaxSize(6).map(BasicList::new),
        Combinators.combine(flag, extended.list().ofMinSize(1).ofMaxSize(6)).as(ExtendedList::new),
        Combinators.combine(country, draft.list().ofMinSize(1).ofMaxSize(6)).as(DraftList::new));
  }
}
