package ecall.vehicle.can;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
  private final List<String> frames = new ArrayList<>();
  private final List<Long> elapsedMillis = new ArrayList<>();

  private Recording read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private Recording read(byte[] bytes) throws IOException {
    frames.clear();
    try (Recording recording = new Recording(new ByteArrayInputStream(bytes))) {
      while (recording.next()) {
        frames.add(recording.channel() + " " + recording.frame());
        elapsedMillis.add(recording.elapsedNanos() / 1_000_000);
      }
      return recording;
    }
  }

  @Test
  void readsCandumpsLogForm() throws IOException {
    Recording recording =
        read(
            """
            (1700000000.000000) can0 040#01ff R
            (1700000000.250000) can0 00000040#
            (1700000000.3) can0 123#R8
            (1700000000.4) can0 20000004#0004000000000000
            (1700000000.5) vcan1 123##1000102030405060708090A0B
            (1700000001.000000999) can0 123#0001020304050607_F
            """);
    assertThat(frames)
        .containsExactly(
            "can0 040#01FF",
            "can0 00000040#",
            "vcan1 123#000102030405060708090A0B",
            "can0 123#0001020304050607");
    assertThat(elapsedMillis).containsExactly(0L, 250L, 500L, 1000L);
    assertThat(recording.remoteFrames()).isOne();
    assertThat(recording.errorFrames()).isOne();
    assertThat(recording.garbledLines()).isZero();
  }

  @Test
  void readsCandumpsScreenFormWithItsOptions() throws IOException {
    Recording recording =
        read(
            """
            # a comment
              can0  040   [2]  41 20                     'A '
              can0  123   [4]  remote request
              can0  123   [0]  remote request
              can0  20000004   [8]  00 04 00 00 00 00 00 00   ERRORFRAME
            \tcontroller-problem{rx-error-warning}
             (2026-03-01 23:59:59.500000)  can0  RX B -  18FEF100  [01]  7F
             (2026-03-02 00:00:00.250000)  can0  124   [0]
            """);
    assertThat(frames).containsExactly("can0 040#4120", "can0 18FEF100#7F", "can0 124#");
    assertThat(elapsedMillis).containsExactly(1L, 1L, 751L);
    assertThat(recording.remoteFrames()).isEqualTo(2);
    assertThat(recording.errorFrames()).isOne();
    assertThat(recording.garbledLines()).isZero();
  }

  @Test
  void readsVectorAsc() throws IOException {
    Recording recording =
        read(
            """
            date Mon Mar 2 10:00:00.000 am 2026
            base hex  timestamps absolute
            no internal events logged
            // version 13.0.0
            Begin TriggerBlock Mon Mar 2 10:00:00.000 am 2026
               0.000000 Start of measurement
               0.100000 1  40   Rx   d 2 01 FF  Length = 1 BitCount = 2 ID = 64
               0.200000 1  40   TxRq d 2 01 FF
               0.300000 1  Statistic: D 1 R 0 XD 0 XR 0 E 0 O 0 B 0.01%
               0.400000 2  Doors   Rx   d 1 07  Length = 1 BitCount = 2 ID = 4096x
               0.500000 1  ErrorFrame
               0.600000 1  41   Rx   r
               0.700000 CANFD 3 Rx 1ABx Doors 1 0 2  2 0a 0b 1 2 3000 0 0 0 0 0
            End TriggerBlock
            """);
    assertThat(frames).containsExactly("1 040#01FF", "2 00001000#07", "3 000001AB#0A0B");
    assertThat(elapsedMillis).containsExactly(0L, 300L, 600L);
    assertThat(recording.remoteFrames()).isOne();
    assertThat(recording.errorFrames()).isOne();
    assertThat(recording.garbledLines()).isZero();
  }

  @Test
  void ascMayBeDecimalWithRelativeTimes() throws IOException {
    read("base dec  timestamps relative\n 0.5 1 64 Rx d 2 1 255\n 0.25 1 64 Rx d 1 16\n");
    assertThat(frames).containsExactly("1 040#01FF", "1 040#10");
    assertThat(elapsedMillis).containsExactly(0L, 250L);
  }

  @Test
  void timeNeverGoesBack() throws IOException {
    read("(50.0) a 001#\n(50.2) a 001#\n(50.1) b 001#\n(50.3) a 001#\n(7.0) a 001#\n(7.1) a 001#");
    assertThat(elapsedMillis).containsExactly(0L, 200L, 200L, 300L, 300L, 400L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1.0) can0 040#0",
        "(1.0) can0 040#0G",
        "(1.0) can0 800#00",
        "(x) can0 040#00",
        "(1.0)",
        "(1.0) can0 040#000102030405060708",
        "(1.0) can0 040#00 (1.1) can0 040#01",
        "can0 040 [2] 01",
        "can0 040 [1] 01 02",
        "can0 040 [65] 00",
        "0.1 1 40 Rx d 2 01",
        "0.1 CANFD 1 Rx 40 1 0 f 64 00",
        "hello"
      })
  void aGarbledLineIsCountedAndSkipped(String line) throws IOException {
    Recording recording = read("(0.0) can0 001#\n" + line + "\n(2.0) can0 002#\n");
    assertThat(frames).containsExactly("can0 001#", "can0 002#");
    assertThat(recording.garbledLines()).isOne();
    assertThat(recording.firstGarbledLine()).isEqualTo(2);
  }

  @Test
  void aLineOverTheLimitIsGarbled() throws IOException {
    assertThat(read("(0.0) can0 001#" + " ".repeat(200_000) + "\ncan0 002#").garbledLines())
        .isOne();
    assertThat(frames).containsExactly("can0 002#");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedOnWindowsReadsTheSame(String charset) throws IOException {
    read("\uFEFF(0.0) can0 001#0A\r\n(0.1) can0 002#\r\n".getBytes(Charset.forName(charset)));
    assertThat(frames).containsExactly("can0 001#0A", "can0 002#");
  }

  @Property(tries = 200, seed = "1")
  void everyFormGivesTheSameFrame(@ForAll("any") Frame frame) throws IOException {
    String id = frame.hexId();
    String octets = frame.length() + " " + Frames.data(frame, " ");
    String code = Integer.toHexString(Frames.lengthCode(frame));
    read(
        String.join(
            "\n",
            "(1.5) 1 " + id + (frame.length() > 8 ? "##0" : "#") + Frames.data(frame, ""),
            "(1.5) 1 " + id + " [" + octets.replaceFirst(" ", "] "),
            "1.5 CANFD 1 Rx "
                + id
                + (frame.extended() ? "x" : "")
                + " 1 0 "
                + code
                + " "
                + octets));
    assertThat(frames).hasSize(3).containsOnly("1 " + frame);
  }

  @Property(tries = 2000, seed = "1")
  void theShortCutForPlainLinesChangesNoResult(
      @ForAll boolean extended,
      @ForAll @IntRange(max = 44) int at,
      @ForAll @IntRange(max = 3) int cut,
      @ForAll @StringLength(max = 2) @Chars({'0', 'F', 'R', '#', ' ', '.', ')', '!'}) String put)
      throws IOException {
    String plain = "(1700000000.000001) can0 " + (extended ? "18FEF100" : "123") + "#0102030405";
    int from = Math.min(at, plain.length());
    String line = new StringBuilder(plain).replace(from, from + cut, put).toString();
    String usual = describe(read(line));
    assertThat(describe(read(" " + line))).isEqualTo(usual);
  }

  private String describe(Recording recording) {
    return frames + " " + recording.garbledLines() + (frames.isEmpty() ? "" : recording.micros());
  }

  @Provide
  Arbitrary<Frame> any() {
    return Frames.any();
  }
}
