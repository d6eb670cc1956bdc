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
  private static final long RETRY_MS = 2_000;

  private final Led lamp;
  private final Led mute;
  private final FaultSink faults;

  public Indicator(IndicatorSettings settings, FaultSink faults) {
    this.faults = faults;
    lamp = new Led(settings.led());
    mute = new Led(settings.mute());
  }

  /**
   * Sets both LEDs, and returns when to call again if nothing changes: at the pattern's next step,
   * or to retry an LED that failed. {@link Long#MAX_VALUE} means never.
   */
  public long show(Light light, boolean muted, long nowMs) {
    long retryMs = set(light.litAt(nowMs), muted) ? Long.MAX_VALUE : nowMs + RETRY_MS;
    return lamp.shown == null ? retryMs : Math.min(retryMs, light.nextChangeMs(nowMs));
  }

  /** Turns the lamp off, so that a unit that has stopped does not look ready. */
  public void darken(boolean muted) {
    set(false, muted);
  }

  /** Returns whether both LEDs could be set. */
  private synchronized boolean set(boolean lit, boolean muted) {
    String muteTrouble = mute.set(muted);
    String trouble = lamp.set(lit);
    if (trouble.isEmpty() && muteTrouble.isEmpty()) {
      faults.clear(Fault.INDICATOR);
      return true;
    }
    faults.raise(Fault.INDICATOR, trouble.isEmpty() ? muteTrouble : trouble);
    return false;
  }

  private static final class Led {
    private final @Nullable Path folder;
    // Null until a write has succeeded, and after one has failed.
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
