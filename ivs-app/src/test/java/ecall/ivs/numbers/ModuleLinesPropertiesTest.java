package ecall.ivs.numbers;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class ModuleLinesPropertiesTest {
  @Property(seed = "22101", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void whateverIsSaidOnlyDigitsAreDialledAnd112Holds(@ForAll("texts") List<String> texts) {
    ModuleLinesFuzzer.check(texts);
  }

  @Provide
  Arbitrary<List<String>> texts() {
    Arbitrary<String> field =
        Arbitraries.oneOf(
            Arbitraries.strings().numeric().ofMaxLength(4),
            Arbitraries.of("police", "urn:service:sos.gas", "01F", "\"", "*21#", "+49", "1101"),
            Arbitraries.of("b\u0007\u0082\u0005B!\u0000\u0004\u0002", "\u0000\u0000\u0000\u0006"),
            Arbitraries.strings().withCharRange('\u0000', '\u00ff').ofMaxLength(12));
    Arbitrary<String> text = field.list().ofMaxSize(3).map(fields -> String.join(",", fields));
    return text.list().ofMaxSize(12);
  }
}
