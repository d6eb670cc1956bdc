package ecall.ivs.health;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Drives the lamp and the radio's mute line. A write can be slow, so keep it off the call's thread.
 */
public final class Indicator {
  private final Led lamp;
  private final Led mute;
  private final FaultSink faults;

  public Indicator(IndicatorSettings settings, FaultSink faults) {
    this.faults = faults;
    lamp = new Led(settings.led());
    mute = new Led(settings.mute());
  }

  /** Returns when to call again if nothing changes. */
  public long show(Light light, boolean muted, long nowMs) {
    set(light.litAt(nowMs), muted);
    boolean blinks = lamp.folder != null && light != Light.READY;
    return blinks ? (nowMs / Light.BEAT_MS + 1) * Light.BEAT_MS : Long.MAX_VALUE;
  }

  /** A unit that has stopped must not look ready. */
  public void darken(boolean muted) {
    set(false, muted);
  }

  private synchronized void set(boolean lit, boolean muted) {
    String muteTrouble = mute.set(muted);
    String trouble = lamp.set(lit);
    if (trouble.isEmpty() && muteTrouble.isEmpty()) {
      faults.clear(Fault.INDICATOR);
    } else {
      faults.raise(Fault.INDICATOR, trouble.isEmpty() ? muteTrouble : trouble);
    }
  }

  private static final class Led {
    private final @Nullable Path folder;
    private @Nullable Boolean shown;

    Led(@Nullable Path folder) {
      this.folder = folder;
    }

    /** Returns what went wrong, or empty text. */
    String set(boolean on) {
      if (folder == null || (shown != null && shown == on)) {
        return "";
      }
      Path brightness = folder.resolve("brightness");
      try {
        Path most = folder.resolve("max_brightness");
        String level = !on ? "0" : Files.exists(most) ? Files.readString(most).trim() : "1";
        Files.writeString(brightness, level + "\n", StandardOpenOption.TRUNCATE_EXISTING);
        shown = on;
        return "";
      } catch (IOException e) {
        shown = null;
        return brightness + (Files.exists(brightness) ? " cannot be written" : " does not exist");
      }
    }
  }
}
