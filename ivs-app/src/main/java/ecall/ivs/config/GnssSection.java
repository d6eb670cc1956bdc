package ecall.ivs.config;

import ecall.ivs.config.table.Ports;
import ecall.ivs.config.table.Table;
import ecall.vehicle.gnss.GnssSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads {@code [gnss]}. */
final class GnssSection {
  private static final int MAX_PORT = 65_535;

  private GnssSection() {}

  /** Null without a receiver. */
  static @Nullable GnssSettings read(Table root) {
    Table gnss = root.table("gnss").allow("device", "baud", "gpsd");
    Path device = gnss.path("device");
    int baud = gnss.integer("baud", ModemSection.MIN_BAUD, ModemSection.MAX_BAUD, 9600);
    GnssSettings gpsd = gpsd(gnss);
    if (!gnss.present()) {
      gnss.warning("there is no receiver, so the MSD has no position");
    } else if (!gnss.has("gpsd")) {
      gnss.require("device", "give the receiver's port, or gpsd = \"localhost\"");
    } else if (gnss.has("device")) {
      gnss.mistake("gpsd", "give either device or gpsd");
    } else if (gnss.has("baud")) {
      gnss.warning("baud", "has no effect with gpsd");
    }
    if (device == null
        || Ports.clash(gnss, "device", root.table("modem"), "device")
        || Ports.clash(gnss, "device", root.table("bus"), "slcan")) {
      return gpsd;
    }
    return new GnssSettings.Serial(device, baud);
  }

  private static @Nullable GnssSettings gpsd(Table gnss) {
    String written = gnss.string("gpsd");
    if (written == null) {
      return null;
    }
    String address = written.trim();
    int colon = address.lastIndexOf(':');
    boolean hasPort = colon > address.lastIndexOf(']');
    String host = hasPort ? address.substring(0, colon) : address;
    int port = hasPort ? port(address.substring(colon + 1)) : GnssSettings.Gpsd.DEFAULT_PORT;
    if (port < 1 || port > MAX_PORT || !isHost(host)) {
      gnss.mistake("gpsd", "must be a host and perhaps a port, such as \"localhost:2947\"");
      return null;
    }
    return new GnssSettings.Gpsd(host, port);
  }

  private static int port(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  private static boolean isHost(String host) {
    boolean ipv6 = host.startsWith("[") && host.endsWith("]");
    String name = ipv6 ? host.substring(1, host.length() - 1) : host;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c) && (ipv6 ? ":.%" : ".-_").indexOf(c) < 0) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
