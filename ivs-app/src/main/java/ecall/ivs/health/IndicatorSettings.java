package ecall.ivs.health;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The folders, as under {@code /sys/class/leds}, of the indicator and the radio's mute line. */
public record IndicatorSettings(@Nullable Path led, @Nullable Path mute) {}
