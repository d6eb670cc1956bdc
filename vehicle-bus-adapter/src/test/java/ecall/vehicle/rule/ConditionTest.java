package ecall.vehicle.rule;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ConditionTest {
  private static Input input(String layout, String remark) {
    String text = "BO_ 1 M: 8 X\n SG_ S : " + layout + " [0|0] \"\" X\n" + remark;
    Message message = Dbc.parse("test.dbc", text).messages().get(0);
    return new Input(message, message.signals().get(0));
  }

  private static long[] holding(Condition condition) {
    return LongStream.range(0, 8).filter(condition::holds).toArray();
  }

  @Test
  void thresholdsAreExactOnDecimalSteps() {
    Condition any = Condition.except(input("0|3@1+ (0.1,0)", ""));
    assertThat(holding(any.above(0.3))).containsExactly(4, 5, 6, 7);
    assertThat(holding(any.atMost(0.3))).containsExactly(0, 1, 2, 3);
    assertThat(holding(any.atLeast(0.3).below(0.6))).containsExactly(3, 4, 5);
  }

  @Test
  void anExceptedValueNeverHolds() {
    assertThat(holding(Condition.except(input("0|3@1+ (1,0)", ""), 7).above(4)))
        .containsExactly(5, 6);
  }

  @Test
  void aFloatThatIsNoNumberIsNotAboveAnything() {
    Condition above = Condition.except(input("0|32@1+ (1,0)", "SIG_VALTYPE_ 1 S : 1;")).above(0.1);
    assertThat(above.holds(Float.floatToIntBits(0.11f))).isTrue();
    assertThat(above.holds(Float.floatToIntBits(0.1f))).isFalse();
    assertThat(above.holds(Float.floatToIntBits(Float.NaN))).isFalse();
    assertThat(above.holds(Float.floatToIntBits(Float.POSITIVE_INFINITY))).isFalse();
  }

  @Property(tries = 1000, seed = "1")
  void knowsWhetherAnyValueCanHold(
      @ForAll @IntRange(min = -4, max = 4) int halves,
      @ForAll @IntRange(min = -12, max = 12) int low,
      @ForAll @IntRange(max = 4) int width,
      @ForAll @IntRange(min = -4, max = 3) int except) {
    Input input = input("0|3@1- (" + halves / 2.0 + ",1)", "");
    Condition condition = Condition.except(input, except).above(low).atMost(low + width);
    assertThat(condition.canHold()).isEqualTo(LongStream.range(-4, 4).anyMatch(condition::holds));
  }
}
