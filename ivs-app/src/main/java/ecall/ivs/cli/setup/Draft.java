package ecall.ivs.cli.setup;

import ecall.ivs.cli.terminal.ConfigOption;
import ecall.ivs.config.UnitConfig;
import ecall.ivs.config.table.Problem;
import ecall.vehicle.text.Names;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A first configuration in the making. Its text is judged by the code that will load it. */
final class Draft {
  private final Path file;
  private final Map<Field, String> values = new EnumMap<>(Field.class);

  Draft(Path file) {
    this.file = file;
  }

  /** Empty text takes the value away. */
  void set(Field field, String value) {
    values.put(field, value.strip());
  }

  String get(Field field) {
    return values.getOrDefault(field, "");
  }

  boolean has(Field field) {
    return !get(field).isEmpty();
  }

  List<Problem> problems() {
    return UnitConfig.check(file, text()).take();
  }

  /** What is wrong with one field's value. */
  List<String> mistakes(Field field) {
    if (field.isRule() && conditions(field).stream().anyMatch(text -> !text.matches(".+=.+"))) {
      return List.of("write each condition as Message.Signal=VALUE");
    }
    return problems().stream()
        .filter(problem -> !problem.warning() && problem.message().startsWith(field.keyPrefix))
        .map(problem -> Names.printable(problem.message()))
        .toList();
  }

  String text() {
    boolean installed = file.toAbsolutePath().normalize().equals(Path.of(ConfigOption.DEFAULT));
    return "# After a change, run 'ivs check'. Paths are relative to this file.\n"
        + setting("state_dir", installed ? "/var/lib/ivs" : "state")
        + "\n[vehicle]\n"
        + setting("vin", get(Field.VIN).toUpperCase(Locale.ROOT))
        + setting("type", get(Field.TYPE))
        + (has(Field.PROPULSION)
            ? "propulsion = " + list(get(Field.PROPULSION).replace(' ', ','), Draft::quoted) + "\n"
            : "# propulsion = [\"diesel\", \"electric\"]\n")
        + "\n[call]\n"
        + "# \"test\" never reaches the emergency services. Write \"live\" after a good test call.\n"
        + setting("mode", "test")
        + "\n[modem]\n"
        + setting("device", path(get(Field.MODEM)))
        + setting("dialect", get(Field.DIALECT))
        + gnss()
        + bus();
  }

  private String gnss() {
    String source = get(Field.GNSS);
    if (source.isEmpty()) {
      return "\n# [gnss]\n# device = \"/dev/ttyUSB1\"\n";
    }
    if (source.equals("gpsd") || source.startsWith("gpsd:")) {
      String address = source.replaceFirst("gpsd:?(//)?", "");
      return "\n[gnss]\n" + setting("gpsd", address.isEmpty() ? "localhost" : address);
    }
    return "\n[gnss]\n" + setting("device", path(source));
  }

  private String bus() {
    String source = get(Field.CAN);
    String line =
        source.contains("/")
            ? setting("slcan", path(source)) + slcanDialect(source)
            : setting("socketcan", source.isEmpty() ? "can0" : source);
    String table =
        source.isEmpty()
            ? "\n# [bus]\n# " + line + "# dbc = \"vehicle.dbc\"\n"
            : "\n[bus]\n" + line + setting("dbc", path(get(Field.DBC)));
    return table
        + "\n# All lines of a table must hold.\n"
        + rule(Field.CRASH)
        + "\n# While this does not hold, the car is parked and a silent bus is no fault.\n"
        + rule(Field.IGNITION);
  }

  /** The shipped udev rules give the name /dev/ivs/can to a CANable. */
  private static String slcanDialect(String port) {
    boolean canable =
        port.endsWith("/dev/ivs/can") || port.toLowerCase(Locale.ROOT).contains("canable");
    return (canable ? "" : "# ") + "slcan_dialect = \"canable\"  # for a CANable's own firmware\n";
  }

  private String rule(Field field) {
    String header = "[[" + field.keyPrefix + "]]\n";
    if (!has(field)) {
      return "# " + header + "# \"Message.Signal\" = 1\n";
    }
    StringBuilder rule = new StringBuilder(header);
    for (String condition : conditions(field)) {
      String[] sides = (condition + "=").split("=", 3);
      rule.append(quoted(sides[0]) + " = " + list(sides[1], Draft::numberOrName) + "\n");
    }
    return rule.toString();
  }

  /** A value's name may hold spaces, so a condition ends only where the next one begins. */
  private List<String> conditions(Field field) {
    String text = get(field).replaceAll("\\s*=\\s*", "=");
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+(?=[^\\s=]+=)"));
  }

  /** A typed path starts at the working folder. In the file, it must start at the file's folder. */
  private String path(String typed) {
    if (typed.isEmpty() || typed.indexOf('\0') >= 0 || typed.startsWith("/")) {
      return typed;
    }
    Path absolute = absolute(typed);
    Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
    return (absolute.startsWith(folder) ? folder.relativize(absolute) : absolute).toString();
  }

  /** At a question, no shell has put the home folder in for {@code ~}. */
  static Path absolute(String typed) {
    String expanded =
        typed.startsWith("~/") ? System.getProperty("user.home") + typed.substring(1) : typed;
    return Path.of(expanded).toAbsolutePath().normalize();
  }

  private static String setting(String key, String value) {
    return value.isEmpty() ? "" : key + " = " + quoted(value) + "\n";
  }

  private static String list(String items, UnaryOperator<String> spelling) {
    return Arrays.stream(items.split(","))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .map(spelling)
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String numberOrName(String value) {
    return value.matches("-?(0|[1-9][0-9]{0,17})|0x\\p{XDigit}{1,15}") ? value : quoted(value);
  }

  private static String quoted(String text) {
    return '"' + Names.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
