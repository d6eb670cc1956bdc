package ecall.vehicle.can;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlcanParserTest {
  private static Frames parse(String text, int chunk) {
    Frames frames = new Frames();
    SlcanParser parser = new SlcanParser(frames);
    for (int at = 0; at < text.length(); at += chunk) {
      byte[] part = text.substring(at, Math.min(at + chunk, text.length())).getBytes(ISO_8859_1);
      parser.feed(part, part.length);
    }
    return frames;
  }

  @Test
  void readsFramesWithAndWithoutTimeStamps() {
    Frames frames = parse("t1232abCD\rt7FF0EA5F\r\nT1FFFFFFF1010001\r", 99);
    assertThat(frames.seen).containsExactly("123#ABCD", "7FF#", "1FFFFFFF#01");
    assertThat(frames.errors).isZero();
  }

  @Test
  void answersAndRemoteFramesAreNeitherFramesNorErrors() {
    Frames frames = parse("\r\rV1013\rN0001\rF00\rz\rr1238\rR000001238\r", 99);
    assertThat(frames.seen).isEmpty();
    assertThat(frames.errors).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t1232AB\r",
        "t1231ABCD\r",
        "t1231G0\r",
        "t8001AB\r",
        "T200000001AB\r",
        "t12\r",
        "t1231AB12G4\r",
        "1231AB\r",
        "t1231\u0007",
        "t1232A",
        "\u00ff\u0000"
      })
  void garbageIsCountedAndCostsNoOtherFrame(String garbage) {
    Frames frames = parse(garbage + "t0401FF\r", 99);
    assertThat(frames.seen).containsExactly("040#FF");
    assertThat(frames.errors).isOne();
  }

  @Test
  void anEndlessLineIsOneErrorEvenIfItStartsLikeAFrame() {
    Frames frames = parse("D00000001F" + "00".repeat(5000) + "\r", 512);
    assertThat(frames.seen).isEmpty();
    assertThat(frames.errors).isOne();
  }

  @Property(tries = 200, seed = "1")
  void anyFramesInAnySplitComeBack(
      @ForAll("frames") List<Frame> sent, @ForAll @IntRange(min = 1, max = 50) int chunk) {
    StringBuilder text = new StringBuilder();
    for (Frame frame : sent) {
      text.append("tTdD".charAt((frame.extended() ? 1 : 0) + (frame.length() > 8 ? 2 : 0)));
      text.append(frame.hexId()).append(Integer.toHexString(Frames.lengthCode(frame)));
      text.append(Frames.data(frame, "")).append('\r');
    }
    assertThat(parse(text.toString(), chunk).seen)
        .isEqualTo(sent.stream().map(Frame::toString).toList());
  }

  @Provide
  Arbitrary<List<Frame>> frames() {
    return Frames.any().list().ofMaxSize(5);
  }
}
