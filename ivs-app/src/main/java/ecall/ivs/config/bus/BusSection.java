package ecall.ivs.config.bus;

import ecall.ivs.config.table.Ports;
import ecall.ivs.config.table.Table;
import ecall.ivs.incident.Mode;
import ecall.vehicle.bus.BusSettings;
import ecall.vehicle.bus.ButtonDevice;
import ecall.vehicle.bus.CanSource;
import ecall.vehicle.bus.CanSource.Slcan;
import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.rule.VehicleRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables {@code [bus]} and {@code [button]}. A part with a mistake is left out. */
public final class BusSection {
  private static final String[] KEYS = {
    "socketcan",
    "slcan",
    "replay",
    "bitrate",
    "slcan_baud",
    "slcan_dialect",
    "dbc",
    "id_mask",
    "crash",
    "sos",
    "seat",
    "ignition",
    "e2e",
    "message",
    "impact",
    "vin",
    "vin_prefix"
  };
  private static final List<String> RULE_KEYS = List.of("crash", "sos", "seat", "ignition");
  private static final List<String> SOURCES = List.of("socketcan", "slcan", "replay");
  private static final int MAX_INTERFACE_NAME = 15;
  private static final int MAX_KEY_CODE = 0x2FF;

  private final Table root;
  private final Table bus;
  private final @Nullable RuleTables rules;

  /** Reads the DBC file and the rules. */
  public BusSection(Table root) {
    this.root = root;
    bus = root.table("bus").allow(KEYS);
    Dbc dbc = dbc();
    rules = dbc == null ? null : new RuleTables(root, bus, dbc);
    for (String key : RULE_KEYS) {
      if (root.has(key)) {
        root.mistake(key, "rules belong to the bus; write [[bus." + key + "]]");
      }
    }
  }

  /** The rules that have no mistake. */
  public VehicleRules rules() {
    return rules == null ? VehicleRules.builder().build() : rules.rules();
  }

  /** Reads the rest: where frames come from, and the wired button. A null mode is unknown. */
  public BusSettings settings(@Nullable Mode mode, Duration sosHold) {
    return new BusSettings(
        Optional.ofNullable(source(mode)), rules(), Optional.ofNullable(button()), sosHold);
  }

  /**
   * Adds the warnings of {@code ivs check}. They need the whole DBC file parsed, so a start skips
   * them.
   */
  public void review() {
    if (rules != null) {
      rules.review();
    }
  }

  private @Nullable Dbc dbc() {
    if (bus.present()) {
      bus.require("dbc", "name the vehicle's DBC file");
    }
    Path file = bus.path("dbc");
    try {
      return file == null ? null : Dbc.read(file);
    } catch (IOException e) {
      bus.mistake("dbc", String.valueOf(e.getMessage()));
      return null;
    }
  }

  private @Nullable CanSource source(@Nullable Mode mode) {
    String chosen = null;
    for (String key : SOURCES) {
      if (bus.has(key) && chosen != null) {
        bus.mistake(key, "there is one source of frames, and " + chosen + " is set too");
      } else if (bus.has(key)) {
        chosen = key;
      }
    }
    CanSource slcan = slcan();
    if (chosen == null) {
      if (bus.present()) {
        bus.mistake("has no source of frames; set socketcan, slcan or replay");
      }
      return null;
    }
    if (chosen.equals("slcan")) {
      return slcan;
    }
    if (bus.has("bitrate")) {
      bus.warning("bitrate", "is for slcan only; a SocketCAN interface gets it from 'ip link'");
    }
    return chosen.equals("socketcan") ? socketCan() : replay(mode);
  }

  private @Nullable CanSource slcan() {
    int baud = bus.integer("slcan_baud", 300, 12_000_000, 115_200);
    int bitrate = bus.integer("bitrate", 10_000, 1_000_000, 500_000);
    if (!Slcan.BITRATES.contains(bitrate)) {
      bus.mistake("bitrate", "must be one of " + Slcan.BITRATES);
      bitrate = 500_000;
    }
    boolean canable = "canable".equals(bus.choice("slcan_dialect", List.of("lawicel", "canable")));
    Path device = bus.path("slcan");
    return device == null || Ports.clash(bus, "slcan", root.table("modem"), "device")
        ? null
        : new Slcan(device, baud, bitrate, canable ? Slcan.Dialect.CANABLE : Slcan.Dialect.LAWICEL);
  }

  private @Nullable CanSource socketCan() {
    String name = bus.string("socketcan");
    if (name == null) {
      return null;
    }
    boolean valid = !name.isEmpty() && name.length() <= MAX_INTERFACE_NAME;
    for (int i = 0; i < name.length(); i++) {
      valid &= name.charAt(i) > ' ' && name.charAt(i) != '/';
    }
    if (!valid) {
      bus.mistake("socketcan", "must name a network interface, such as \"can0\"");
    }
    return valid ? new CanSource.SocketCan(name) : null;
  }

  private @Nullable CanSource replay(@Nullable Mode mode) {
    Path file = bus.path("replay");
    if (file != null && !Files.exists(file)) {
      bus.mistake("replay", file + " does not exist");
    }
    if (mode == Mode.LIVE) {
      bus.mistake("replay", "needs mode = \"test\": a recording must never place a real call");
    }
    return file != null && mode == Mode.TEST ? new CanSource.Replay(file) : null;
  }

  private @Nullable ButtonDevice button() {
    Table button = root.table("button").allow("device", "key_code");
    if (!button.present()) {
      return null;
    }
    button.require("device", "name the input device, under /dev/input/by-path");
    button.require("key_code", "give the button's code, as evtest shows it");
    Path device = button.path("device");
    Long code = button.integer("key_code", 1, MAX_KEY_CODE);
    return device == null || code == null ? null : new ButtonDevice(device, code.intValue());
  }
}
