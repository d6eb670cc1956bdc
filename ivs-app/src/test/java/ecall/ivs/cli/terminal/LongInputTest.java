package ecall.ivs.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class LongInputTest {
  private final StringWriter shown = new StringWriter();
  private final StringWriter progress = new StringWriter();
  private final PrintWriter out = new PrintWriter(new BufferedWriter(shown));
  private final LongInput input =
      new LongInput(new ByteArrayInputStream(new byte[8]), 8, out, new PrintWriter(progress));

  @Test
  void resultsAreShownBeforeTheNextReadCanWait() throws IOException {
    out.print("result");
    assertThat(input.read(new byte[4])).isEqualTo(4);
    assertThat(shown).hasToString("result");
  }

  @Test
  void theInputEndsWhenNobodyTakesTheOutput() throws IOException {
    out.close();
    out.print("lost");
    assertThat(input.read(new byte[4])).isEqualTo(-1);
  }

  @Test
  void progressIsShownAfterAWhileAndWipedAtTheEnd() throws IOException {
    assertThat(input.read(new byte[4])).isEqualTo(4);
    await().until(() -> input.read(new byte[0]) == 0 && progress.toString().contains("50%"));
    input.close();
    assertThat(progress.toString()).endsWith("    \r");
  }
}
