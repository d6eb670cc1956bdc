package ecall.simulator.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private final Timeline timeline = new Timeline();

  @Test
  void pollsPushOutOldPollsAndNoStep() {
    timeline.step(Source.BUS, "Crash");
    for (int i = 0; i <= Timeline.MAX_ENTRIES_PER_LEVEL; i++) {
      timeline.add(Source.AT, Level.ROUTINE, "> AT+CLCC", "OK");
    }

    assertThat(timeline.after(0))
        .hasSize(Timeline.MAX_ENTRIES_PER_LEVEL + 1)
        .extracting(Entry::sequence)
        .startsWith(1L, 3L, 4L);
  }

  @Test
  void textCannotSteerATerminalOrGrowWithoutEnd() {
    timeline.add(Source.AT, Level.STEP, "AT\u001b[2J\u009b\u202E", "x".repeat(1 << 20));

    assertThat(timeline.after(0).get(0).text()).isEqualTo("AT?[2J??");
    assertThat(timeline.after(0).get(0).detail()).hasSize(Timeline.MAX_TEXT_CHARS);
  }
}
