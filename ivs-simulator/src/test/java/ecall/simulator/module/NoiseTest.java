package ecall.simulator.module;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class NoiseTest {
  @Provide
  Arbitrary<Dialect> dialects() {
    return Arbitraries.of(Dialect.BUILT_IN);
  }

  @Property(tries = 500, seed = "1")
  void noNoiseKeepsTheModuleFromAnswering(
      @ForAll("dialects") Dialect dialect, @ForAll("noise") List<String> noise) {
    Session session = Session.fresh(dialect);
    session.raw(String.join("", noise) + "\u001b\r\u001b");
    session.pass(60_000);
    assertThat(session.send("ATE0V1Q0")).endsWith("OK");
  }

  @Provide
  Arbitrary<List<String>> noise() {
    String pieces =
        "\rAT \rAT \rAT+CECALL= +CRSM=178,28599, +CRSM=176,28599, #MSDSEND +CFUN= +COPS= +CEN? D112;"
            + " A H V0 Q1 0 1 3 255 99999999999 , , ; \" = ? \u001a \b \u00ff \0 \"0A\"";
    return Arbitraries.of(pieces.split(" ", -1)).list().ofMaxSize(40);
  }
}
