package ecall.simulator.car;

import ecall.simulator.timeline.Entry.Level;
import ecall.simulator.timeline.Entry.Source;
import ecall.simulator.timeline.Timeline;
import ecall.vehicle.can.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A CAN recording that plays once, at its own pace. It streams, so its length does not matter. */
public final class RecordedBus {
  // Ten times what a saturated bus carries in one of the car's cycles.
  private static final int MAX_FRAMES_PER_STEP = 2000;

  private final Recording recording;
  private long elapsedNanos;
  private long frames;
  private boolean ended;

  private RecordedBus(Recording recording) {
    this.recording = recording;
  }

  /** Opens the file, and finds its first frame. The exception's message names it and the cause. */
  public static RecordedBus open(Path file) throws IOException {
    Recording recording = Recording.open(file);
    if (!recording.next()) {
      recording.close();
      throw new IOException(file + " holds no CAN frame");
    }
    return new RecordedBus(recording);
  }

  boolean ended() {
    return ended;
  }

  /** Lets time pass, and gives out the frames that have come due. */
  void advance(long nanos, Consumer<Frame> bus, Timeline timeline) {
    elapsedNanos += nanos;
    try {
      for (int i = 0; i < MAX_FRAMES_PER_STEP && due(); i++) {
        bus.accept(Frame.copyOf(recording.frame()));
        frames++;
        if (!recording.next()) {
          ended = true;
          String counts = frames + " frames, " + recording.garbledLines() + " garbled lines";
          timeline.add(Source.BUS, Level.STEP, "The recording ends", counts);
          recording.close();
        }
      }
    } catch (IOException e) {
      ended = true;
      timeline.add(Source.BUS, Level.STEP, "The recording breaks off", "" + e.getMessage());
    }
  }

  private boolean due() {
    return !ended && recording.elapsedNanos() <= elapsedNanos;
  }
}
