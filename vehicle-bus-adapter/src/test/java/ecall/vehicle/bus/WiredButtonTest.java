package ecall.vehicle.bus;

import static ecall.vehicle.bus.BusListener.Part.SOS_BUTTON;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WiredButtonTest {
  private static final int KEY = 256;
  private static final long SECOND = 1_000_000_000L;

  private static final long GRACE = 50_000_000L;
  private long kernelSeconds;
  private final Events events = new Events();
  private final WiredButton button =
      new WiredButton(KEY, new Button(SECOND, events), new Faults(events));
  private final ByteBuffer buffer = WiredButton.newBuffer();

  @BeforeEach
  void open() {
    button.opened(0);
  }

  private void event(int type, int code, int value, long now) {
    // In two reads, as a pipe may give it.
    button.feed(buffer.putLong(kernelSeconds).putLong(0).putShort((short) type), now);
    button.feed(buffer.putShort((short) code).putInt(value), now);
  }

  @Test
  void aPressIsHeldWhenItsTimeIsUpWithNoFurtherEvent() {
    event(1, KEY, 1, SECOND);
    assertThat(button.tick(SECOND)).isEqualTo(SECOND - GRACE);
    assertThat(events.heard).containsExactly("pressed");
    assertThat(button.tick(2 * SECOND - GRACE)).isEqualTo(GRACE);
    button.tick(2 * SECOND);
    event(1, KEY, 2, 3 * SECOND);
    assertThat(events.heard).containsExactly("pressed", "held");
  }

  @Test
  void aBrushIsNoHoldThoughTheTimerRunsBeforeTheReaderAfterAStall() {
    event(1, KEY, 1, SECOND);
    button.tick(SECOND);
    button.tick(5 * SECOND);
    event(1, KEY, 0, 5 * SECOND + 1000);
    button.tick(5 * SECOND + GRACE);
    assertThat(events.heard).containsExactly("pressed");
  }

  @Test
  void aHoldThatEndsDuringAStallCountsByTheKernelsTimes() {
    event(1, KEY, 1, SECOND);
    kernelSeconds = 2;
    event(1, KEY, 0, 5 * SECOND);
    assertThat(events.heard).containsExactly("pressed", "held");
  }

  @Test
  void aStepOfTheDateDoesNotMakeABrushAHold() {
    event(1, KEY, 1, SECOND);
    kernelSeconds = 1_700_000_000;
    event(1, KEY, 0, SECOND + GRACE);
    assertThat(events.heard).containsExactly("pressed");
  }

  @Test
  void aShortPressAndAnotherKeyPlaceNoCall() {
    event(1, KEY, 1, SECOND);
    event(1, KEY, 0, SECOND + 1);
    event(1, KEY + 1, 1, SECOND + 2);
    assertThat(button.tick(9 * SECOND)).isEqualTo(Long.MAX_VALUE);
    assertThat(events.heard).containsExactly("pressed");
  }

  @Test
  void aKeyThatIsReportedOnOpeningWasDownAtTheStart() {
    event(1, KEY, 1, 1000);
    button.tick(5 * SECOND);
    assertThat(events.heard).isEmpty();
    assertThat(events.faults).containsKey(SOS_BUTTON);
    event(1, KEY, 0, 6 * SECOND);
    button.tick(6 * SECOND);
    assertThat(events.faults).isEmpty();
  }

  @Test
  void repeatsWithoutAPressMeanTheSame() {
    event(1, KEY, 2, SECOND);
    button.tick(5 * SECOND);
    assertThat(events.heard).isEmpty();
    assertThat(events.faults).containsKey(SOS_BUTTON);
  }

  @Test
  void lostEventsOrALostDeviceEndAHold() {
    event(1, KEY, 1, SECOND);
    event(0, 3, 0, SECOND + 1);
    button.tick(3 * SECOND);
    event(1, KEY, 1, 3 * SECOND);
    button.lost("gone");
    button.opened(4 * SECOND);
    assertThat(events.faults).containsValue("gone");
    button.tick(9 * SECOND);
    assertThat(events.heard).containsExactly("pressed", "pressed");
    assertThat(events.faults).isEmpty();
  }
}
