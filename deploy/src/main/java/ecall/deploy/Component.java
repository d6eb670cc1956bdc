package ecall.deploy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A library that ships.
 *
 * @param classifier empty for a library's main jar
 * @param shippedIn the name of the Debian package
 * @param licenses SPDX identifiers, all of which apply
 */
record Component(
    String group,
    String name,
    String classifier,
    String version,
    String shippedIn,
    Path jar,
    List<String> licenses,
    String copyright) {

  private static final Pattern LISTED =
      Pattern.compile(
          " *([^: ]+):([^:]+):jar:(?:([^:]+):)?([^:]+):(compile|runtime|provided):(.*\\.jar).*");
  // The project's own modules, and annotations that layout.xml leaves out.
  private static final Set<String> NO_THIRD_PARTY =
      Set.of("ecall", "org.jspecify", "com.google.errorprone");

  /** Joins Maven's list of dependencies with the table of licences. */
  static List<Component> read(List<String> dependencies, List<String> table) {
    List<Component> components = new ArrayList<>();
    for (String line : dependencies) {
      Matcher listed = LISTED.matcher(line);
      if (listed.matches() && !NO_THIRD_PARTY.contains(listed.group(1))) {
        String[] row = row(table, listed.group(1));
        components.add(
            new Component(
                listed.group(1),
                listed.group(2),
                listed.group(3) == null ? "" : listed.group(3),
                listed.group(4),
                listed.group(5).equals("provided") ? "ivs-simulator" : "ivs",
                Path.of(listed.group(6)),
                List.of(row[1].split(" ", -1)),
                row[2]));
      }
    }
    if (components.isEmpty()) {
      throw new IllegalArgumentException("Maven's list of dependencies names no library");
    }
    components.sort(Comparator.comparing(Component::packageUrl));
    return components;
  }

  private static String[] row(List<String> table, String group) {
    for (String row : table) {
      if (row.startsWith(group + " | ")) {
        return row.split(" \\| ", 3);
      }
    }
    throw new IllegalArgumentException(
        "Add the licence of " + group + " to deploy/src/licenses/components.txt");
  }

  String packageUrl() {
    String url = "pkg:maven/" + group + "/" + name + "@" + version;
    return classifier.isEmpty() ? url : url + "?classifier=" + classifier;
  }
}
