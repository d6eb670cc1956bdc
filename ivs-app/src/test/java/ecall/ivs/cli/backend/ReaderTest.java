package ecall.ivs.cli.backend;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.fleet.Heard;
import ecall.ivs.fleet.v1.Event;
import ecall.ivs.fleet.v1.Status;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReaderTest {
  private static final String EVENTS = "ecall/v1/van/events";

  private final Heard heard = new Heard("van");
  private Reader reader = new Reader(heard, true);

  @Test
  void duplicatesAreDroppedGapsReportedAndLateEventsKept() {
    read(1, 7, 8, 8, 12, 7, 10, 10, 13);
    assertThat(heard.sequences()).containsExactly(7L, 8L, 12L, 10L, 13L);
    assertThat(heard.complaints).containsExactly("gap 9-11");
  }

  @Test
  void aNewStreamIsNoDuplicate() {
    read(1, 1, 2);
    read(2, 1, 2);
    assertThat(heard.events).hasSize(4);
  }

  @Test
  void aMemberOfAGroupSeesNoGaps() {
    reader = new Reader(heard, false);
    read(1, 1, 3, 3, 5);
    assertThat(heard.sequences()).containsExactly(1L, 3L, 5L);
    assertThat(heard.complaints).isEmpty();
  }

  @Test
  void whatDoesNotParseIsReportedAndSkipped() {
    reader.read(EVENTS, new byte[] {-1, -1});
    reader.read(EVENTS, new byte[0]);
    reader.read("ecall/v1/van/status", new byte[] {0x28, 1});
    reader.read("ecall/v1/van/status", new byte[0]);
    reader.read("other", new byte[0]);
    assertThat(heard.complaints).hasSize(4);
    assertThat(heard.events).isEmpty();
    assertThat(heard.statuses).isEmpty();
  }

  @Test
  void aLaterReleasesStepsAndValuesPass() {
    reader.read(EVENTS, HexFormat.of().parseHex("1001" + "f20100"));
    reader.read(EVENTS, HexFormat.of().parseHex("1002" + "ba01020863"));
    assertThat(heard.events)
        .map(Summary::of)
        .containsExactly("a step that this release does not know", "ended: unknown");
  }

  @Test
  void aUnitsTextCannotSteerATerminal() {
    assertThat(Summary.of(Status.newBuilder().setVersion("\033[2J\n").build()))
        .doesNotContain("\033", "\n");
  }

  @Property(seed = "1", tries = 200)
  void aNewEventIsNeverTakenForADuplicate(@ForAll long seed) {
    Random random = new Random(seed);
    Sequences sequences = new Sequences();
    Set<Long> seen = new HashSet<>();
    for (int i = 0; i < 200; i++) {
      long sequence = 1 + random.nextInt(80);
      if (sequences.see("van", 1, sequence) == Sequences.DUPLICATE) {
        assertThat(seen).contains(sequence);
      }
      seen.add(sequence);
    }
  }

  private void read(long stream, long... sequences) {
    for (long sequence : sequences) {
      reader.read(
          EVENTS, Event.newBuilder().setStream(stream).setSequence(sequence).build().toByteArray());
    }
  }
}
