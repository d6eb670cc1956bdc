package ecall.vehicle.can;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Makes frames for tests, and collects them as a sink. */
public final class Frames implements FrameSink {
  public final List<String> seen = new ArrayList<>();
  public int errors;

  /** A frame from {@code 040#0102}. */
  public static Frame of(String text) {
    int hash = text.indexOf('#');
    byte[] data = HexFormat.of().parseHex(text.substring(hash + 1));
    return Frame.of(Integer.parseInt(text, 0, hash, 16), hash > 3, data);
  }

  /** Frames of every id and every legal length. */
  static Arbitrary<Frame> any() {
    Arbitrary<byte[]> data =
        Arbitraries.integers()
            .between(0, 15)
            .flatMap(
                code ->
                    Arbitraries.bytes().array(byte[].class).ofSize(Frame.lengthOfCode(code, true)));
    return Combinators.combine(
            Arbitraries.integers().between(0, Frame.MAX_EXTENDED_ID),
            Arbitraries.of(true, false),
            data)
        .as((id, extended, bytes) -> Frame.of(extended ? id : id & 0x7FF, extended, bytes));
  }

  static int lengthCode(Frame frame) {
    int code = 0;
    while (Frame.lengthOfCode(code, true) != frame.length()) {
      code++;
    }
    return code;
  }

  static String data(Frame frame, String separator) {
    return HexFormat.ofDelimiter(separator).formatHex(frame.data, 0, frame.length());
  }

  @Override
  public void frame(Frame frame) {
    seen.add(frame.toString());
  }

  @Override
  public void error() {
    errors++;
  }
}
