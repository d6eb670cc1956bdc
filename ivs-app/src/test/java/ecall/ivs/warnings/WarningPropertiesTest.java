package ecall.ivs.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.ResponseLine;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WarningPropertiesTest {
  @Property(seed = "23041", tries = 300)
  void eachFieldComesFromItsOwnBits(
      @ForAll Warning.Scope scope,
      @ForAll @IntRange(max = 1023) int code,
      @ForAll @IntRange(max = 15) int update,
      @ForAll Warning.Type type,
      @ForAll boolean alert,
      @ForAll boolean popup) {
    int serial = scope.ordinal() * 16384 + code * 16 + update;
    int warningType = type.ordinal() * 512 + (alert ? 256 : 0) + (popup ? 128 : 0);
    String text = String.format(Locale.ROOT, "+CPNERU: 1104,\"%04X\",%04x", serial, warningType);
    assertThat(Warning.parse(ResponseLine.parse(text), "", 0))
        .extracting(
            Warning::scope,
            Warning::code,
            Warning::update,
            Warning::type,
            Warning::userAlert,
            Warning::popup)
        .containsExactly(scope, code, update, type, alert, popup);
  }
}
