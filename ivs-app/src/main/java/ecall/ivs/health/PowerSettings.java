package ecall.ivs.health;

import java.nio.file.Path;

/** The backup battery's folder, as under {@code /sys/class/power_supply}, and its least charge. */
public record PowerSettings(Path supply, int minChargePercent) {}
