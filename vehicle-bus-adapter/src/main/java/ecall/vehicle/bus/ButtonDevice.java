package ecall.vehicle.bus;

import java.nio.file.Path;

/**
 * An SOS button that is a Linux input device, as the {@code gpio-keys} driver makes one.
 *
 * @param device such as {@code /dev/input/by-path/platform-gpio-keys-event}
 * @param keyCode the button's code, as {@code evtest} shows it
 */
public record ButtonDevice(Path device, int keyCode) {}
