package ecall.vehicle.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
  private static final String TEXT = "Gurtschloß = 1\n\nprice = \"5 €\"\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndReadsTheSame(String charset, boolean mark) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] saved =
          ((mark ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
      assertThat(TextFile.decode(saved)).isEqualTo(TEXT);
      assertThat(lines(inPieces(saved, 1), 100)).isEqualTo(TEXT.lines().toList());
      assertThat(lines(inPieces(saved, 999), 100)).isEqualTo(TEXT.lines().toList());
    }
  }

  @Property(seed = "1", tries = 500)
  void linesAreThoseOfTheJdkInAnySplitAndLongOnesAreCut(
      @ForAll @Chars({'a', 'b', 'c', '\r', '\n'}) String text,
      @ForAll @IntRange(min = 1, max = 9) int piece)
      throws IOException {
    assertThat(lines(inPieces(text.getBytes(UTF_8), piece), 3))
        .isEqualTo(text.lines().map(s -> s.length() > 3 ? s.substring(0, 3) + "..." : s).toList());
  }

  @Test
  void endlessLineIsReportedWithoutReadingOn() throws IOException {
    try (LineReader reader = LineReader.open(Path.of("/dev/zero"), 100)) {
      assertThat(reader.next()).isTrue();
      assertThat(reader.tooLong()).isTrue();
    }
  }

  @Test
  void linesSurviveTheEndOfTheBuffer() throws IOException {
    String text = "0123456 \uD83D\uDE97\r\n".repeat(30_000);
    for (String charset : List.of("UTF-8", "UTF-16")) {
      assertThat(lines(new ByteArrayInputStream(text.getBytes(charset)), 20))
          .isEqualTo(text.lines().toList());
    }
  }

  @Test
  void binaryDataPassesUnchanged() throws IOException {
    byte[] binary = {(byte) 0xB5, 'b', 1, 7, '\\', 0, 0, 0, 0, 0, 0, 0, '$', 'G', 'P', -1};
    assertThat(new TextStream(inPieces(binary, 16)).readAllBytes()).isEqualTo(binary);
  }

  @Test
  void replacementCharacterDoesNotMakeUtf8LookLikeWindows1252() {
    assertThat(TextFile.decode("é\uFFFD".getBytes(UTF_8))).isEqualTo("é\uFFFD");
  }

  @Test
  void fileAtTheLimitIsReadAndAnyOtherFailureNamesItsCause(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "x".repeat(2000));
    assertThat(TextFile.read(file, 2000)).hasSize(2000);
    assertThatThrownBy(() -> TextFile.read(file, 1999)).hasMessageContaining("limit of 1999");
    assertThatThrownBy(() -> TextFile.read(Path.of("/dev/zero"), 9999))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> TextFile.read(folder, 9)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("b"), 9))
        .hasMessageEndingWith("b does not exist");
  }

  @Test
  void nearestNameForgivesSwapsCaseAndOmissions() {
    List<String> names = List.of("sos_hold", "sos_cancel", "mode", "t2");
    assertThat(Names.nearest("sos_hodl", names)).isEqualTo("sos_hold");
    assertThat(Names.nearest("MODE", names)).isEqualTo("mode");
    assertThat(Names.nearest("cancel", names)).isEqualTo("sos_cancel");
    assertThat(Names.nearest("broker", names)).isNull();
  }

  @Test
  void quotedTextCannotSteerATerminal() {
    assertThat(Names.quote("a\033[2J\n")).isEqualTo("\"a\\u" + "001b[2J\\u" + "000a\"");
  }

  private static List<String> lines(InputStream in, int maxBytes) throws IOException {
    List<String> lines = new ArrayList<>();
    try (LineReader reader = new LineReader(in, maxBytes)) {
      while (reader.next()) {
        lines.add(reader.text() + (reader.tooLong() ? "..." : ""));
      }
      assertThat(reader.number()).isEqualTo(lines.size());
    }
    return lines;
  }

  private static InputStream inPieces(byte[] bytes, int piece) {
    return new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length)) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, piece));
      }
    };
  }
}
