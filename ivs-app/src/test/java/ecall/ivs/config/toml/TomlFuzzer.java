package ecall.ivs.config.toml;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.vehicle.text.TextFile;
import java.util.ArrayList;
import java.util.List;

/** Jazzer's entry: any bytes give a table, and errors only on lines that exist. */
public final class TomlFuzzer {
  private TomlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = TextFile.decode(input);
    List<SyntaxError> errors = new ArrayList<>();
    TomlReader.read(text, errors);
    for (SyntaxError error : errors) {
      assertThat(error.line()).isBetween(1, text.split("\n", -1).length);
    }
  }
}
