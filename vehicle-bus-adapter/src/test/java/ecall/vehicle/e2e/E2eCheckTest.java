package ecall.vehicle.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.can.Frame;
import ecall.vehicle.can.Frames;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The frames are the usual worked examples of each profile: zeros, with data id 0x123 or 0x1234.
 */
class E2eCheckTest {
  private static void passesOnlyIntact(E2eCheck check, String hex) {
    byte[] data = HexFormat.of().parseHex(hex);
    assertThat(check.passes(Frame.of(1, false, data))).isTrue();
    for (int bit = 0; bit < 8 * data.length; bit++) {
      byte[] damaged = data.clone();
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      assertThat(check.passes(Frame.of(1, false, damaged))).as("bit %d", bit).isFalse();
    }
    for (int length = 0; length < check.bytesNeeded(); length++) {
      assertThat(check.passes(Frame.of(1, false, Arrays.copyOf(data, length)))).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BOTH, 0, CC00000000000000",
    "ALTERNATING, 0, CE00000000000000",
    "ALTERNATING, 0, 0201000000000000",
    "LOW, 0, 9301000000000000",
    "NIBBLE, 0, 7711000000000000",
    "NIBBLE, 8, 00000000000000007D10000000000000"
  })
  void profiles1And11PassOnlyIntactFrames(DataIdMode mode, int offset, String hex) {
    passesOnlyIntact(E2eCheck.profile1(0x123, mode, offset, 8 * offset + 8, 8 * offset + 12), hex);
  }

  @Test
  void protectingZerosGivesTheExamples() {
    byte[] data = new byte[8];
    E2eCheck.profile1(0x123, DataIdMode.NIBBLE, 0, 8, 12).protect(data, 16);
    assertThat(data).asHexString().isEqualTo("7711000000000000");
    E2eCheck.profile5(0x1234, 0).protect(data, 256);
    assertThat(data).asHexString().isEqualTo("1CCA000000000000");
  }

  @Test
  void theNibbleInTheFrameMustBeTheDataIds() {
    E2eCheck other = E2eCheck.profile1(0x223, DataIdMode.NIBBLE, 0, 8, 12);
    assertThat(other.passes(Frames.of("001#7711000000000000"))).isFalse();
  }

  @Test
  void profile2PicksTheDataIdByTheCounter() {
    E2eCheck listed = E2eCheck.profile2(IntStream.range(0, 16).boxed().toList());
    passesOnlyIntact(listed, "6101020304050607");
    passesOnlyIntact(listed, "BC02020304050607");
    E2eCheck constant = E2eCheck.profile2(Collections.nCopies(16, 1));
    assertThat(constant.passes(Frames.of("001#6101020304050607"))).isTrue();
    assertThat(constant.passes(Frames.of("001#BC02020304050607"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0, 1CCA000000000000", "8, 00000000000000002891000000000000"})
  void profile5PassesOnlyIntactFrames(int offset, String hex) {
    passesOnlyIntact(E2eCheck.profile5(0x1234, offset), hex);
  }
}
