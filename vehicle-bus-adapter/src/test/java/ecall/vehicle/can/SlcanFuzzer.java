package ecall.vehicle.can;

import java.nio.charset.StandardCharsets;

/** A Jazzer target: no bytes make the parser throw, or cost the frame that follows them. */
public final class SlcanFuzzer {
  private static final byte[] FRAME = "t0402ABCD\r".getBytes(StandardCharsets.US_ASCII);

  private SlcanFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Frames frames = new Frames();
    SlcanParser parser = new SlcanParser(frames);
    parser.feed(input, input.length);
    frames.seen.clear();
    parser.feed(FRAME, FRAME.length);
    if (!frames.seen.toString().equals("[040#ABCD]")) {
      throw new AssertionError("the next frame came out as " + frames.seen);
    }
  }
}
