package ecall.vehicle.dbc;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Frames;
import java.math.BigInteger;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SignalTest {
  private static Signal signal(String layout, String remark) {
    String text = "BO_ 1 M: 64 X\n SG_ S : " + layout + " [0|0] \"\" X\n" + remark;
    return Dbc.parse("test.dbc", text).messages().get(0).signals().get(0);
  }

  @Property(tries = 1000, seed = "1")
  void agreesWithReadingBitByBit(
      @ForAll @IntRange(max = 63) int start,
      @ForAll @IntRange(min = 1, max = 64) int length,
      @ForAll boolean bigEndian,
      @ForAll boolean signed,
      @ForAll @Size(16) byte[] data) {
    BigInteger expected = BigInteger.ZERO;
    int lastByte = 0;
    for (int i = 0, bit = start; i < length; i++) {
      lastByte = bit / 8;
      if (((data[lastByte] >> (bit % 8)) & 1) == 1) {
        expected = expected.setBit(bigEndian ? length - 1 - i : i);
      }
      bit += !bigEndian ? 1 : bit % 8 == 0 ? 15 : -1;
    }
    if (signed && expected.testBit(length - 1)) {
      expected = expected.subtract(BigInteger.ONE.shiftLeft(length));
    }
    String form = (bigEndian ? "@0" : "@1") + (signed ? "-" : "+");
    Signal signal = signal(start + "|" + length + form + " (1,0)", "");
    Frame whole = Frame.of(1, false, Arrays.copyOf(data, lastByte + 1));
    assertThat(signal.presentIn(whole)).isTrue();
    assertThat(signal.raw(whole)).isEqualTo(expected.longValue());
    assertThat(signal.presentIn(Frame.of(1, false, Arrays.copyOf(data, lastByte)))).isFalse();
    byte[] rewritten = data.clone();
    signal.write(~expected.longValue(), rewritten);
    assertThat(signal.raw(Frame.of(1, false, rewritten)))
        .isEqualTo(signed ? ~signal.raw(whole) : signal.raw(whole) ^ signal.maxRaw());
    signal.write(expected.longValue(), rewritten);
    assertThat(rewritten).isEqualTo(data);
  }

  @Test
  void anUnsignedValueOf64BitsIsNotNegative() {
    Signal signal = signal("0|64@1+ (1,0)", "");
    assertThat(signal.physical(signal.raw(Frames.of("001#FFFFFFFFFFFFFFFF")))).isEqualTo(0x1p64);
  }

  @Test
  void aDoubleTakesItsFactorAndOffset() {
    Signal signal = signal("7|64@0- (2,1E1)", "SIG_VALTYPE_ 1 S : 2;");
    assertThat(signal.physical(signal.raw(Frames.of("001#BFF8000000000000")))).isEqualTo(7.0);
  }

  @Test
  void aNegativeValuesNameMayBeGivenByItsBits() {
    assertThat(signal("0|8@1- (1,0)", "VAL_ 1 S 128 \"SNA\";").valueNames()).containsKey(-128L);
  }
}
