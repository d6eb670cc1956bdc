package ecall.ivs.config.toml;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;

class TomlReaderTest {
  private static final int DOCUMENTS = Integer.getInteger("toml.documents", 3000);
  private static final String[] KEYS = {
    "a", "b", "c", "d-1", "2", "\"a\"", "'b'", "\"x.y é\"", "''"
  };
  private static final String[] SCALARS = {
    "0",
    "-17",
    "+1_000",
    "0xdead_BEEF",
    "0o17",
    "0b101",
    "9223372036854775807",
    "-0.5",
    "6.02e+23",
    "1E-2",
    "inf",
    "-nan",
    "true",
    "false",
    "\"\"",
    "\"a\\t\\\"\\u00e9\\U0001F697\\e\\x41 # b\"",
    "'C:\\dir'",
    "\"\"\"\na \\\n  b\"\"c\"\"\"\"",
    "'''\n'a'\n''''",
    "2026-02-28",
    "07:32:00.5",
    "2026-02-28T07:32:00Z",
    "2026-02-28 07:32"
  };
  private static final String DAMAGE = "[]{}=.,\"'\\#\n _-+0e:x";

  private final Random random = new Random(Long.getLong("toml.seed", 1));
  private final List<SyntaxError> errors = new ArrayList<>();

  @Test
  void agreesWithTomljOnWhatIsValidAndOnWhatItMeans() {
    int valid = 0;
    for (int i = 0; i < DOCUMENTS; i++) {
      String text = i % 2 == 0 ? document() : damaged(document());
      errors.clear();
      TomlTable ours = TomlReader.read(text, errors);
      TomlParseResult theirs = Toml.parse(text);
      assertThat(errors.isEmpty())
          .as("%s%nours: %s%ntheirs: %s", text, errors, theirs.errors())
          .isEqualTo(!theirs.hasErrors());
      if (errors.isEmpty()) {
        assertThat(plain(ours)).as(text).isEqualTo(plain(theirs));
        valid++;
      }
    }
    assertThat(valid).isBetween(DOCUMENTS / 4, DOCUMENTS * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = \"open",
        "x = \"\"\"open",
        "x = [1, 2",
        "x = [\n  \"a\",\n  b,\n  \"c\"\n]",
        "x = { a = 1",
        "x = live",
        "x = 1 2",
        "x =",
        "x: 1",
        "[\"x\" = 1",
        "; x = 1"
      })
  void syntaxErrorDamagesItsTableOnlyAndIsReportedOnce(String broken) {
    TomlTable root = TomlReader.read("[one]\na = 1\n" + broken + "\n[two]\nb = 2\n", errors);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).line()).isBetween(3, 2 + (int) broken.lines().count());
    assertThat(table(root, "one").damaged()).isTrue();
    assertThat(table(root, "two").damaged()).isFalse();
    assertThat(plain(table(root, "two"))).isEqualTo(Map.of("b", 2L));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[two", "[two three]", "[]", "[[two]", "[one.a]"})
  void keysUnderABrokenHeaderStayOutOfTheTableBefore(String header) {
    TomlTable root = TomlReader.read("[one]\na = 1\n" + header + "\nb = 2\n", errors);
    assertThat(errors).extracting(SyntaxError::line).containsExactly(3);
    assertThat(plain(table(root, "one"))).isEqualTo(Map.of("a", 1L));
    assertThat(table(root, "one").damaged()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"```", "// a note", "; a note", "\032", "]"})
  void strayLineThatCannotBeAKeyIsAnErrorButDamagesNothing(String stray) {
    TomlTable root = TomlReader.read("[one]\na =\u00A01\n" + stray, errors);
    assertThat(errors).extracting(SyntaxError::line).containsExactly(3);
    assertThat(table(root, "one").damaged()).isFalse();
  }

  @Test
  void nestingAndErrorsHaveLimits() {
    TomlReader.read("b.".repeat(100_000) + "c = 1\na = " + "[".repeat(100_000), errors);
    assertThat(errors).hasSize(2).allMatch(error -> error.reason().contains("16"));
    errors.clear();
    TomlTable root = TomlReader.read("?\n".repeat(100_000) + "last = 1", errors);
    assertThat(errors).hasSize(100);
    assertThat(root.entries()).containsOnlyKeys("last");
  }

  private static TomlTable table(TomlTable root, String key) {
    return (TomlTable) root.entries().get(key).value();
  }

  private String document() {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(7); i > 0; i--) {
      text.append(
          switch (random.nextInt(6)) {
            case 0 -> "[" + key() + "]";
            case 1 -> "[[ " + key() + " ]]";
            default -> key() + pick("=", " = ", "\t= ") + value(0);
          });
      text.append(pick("\n", "\n", " # note\n", "\n\n  "));
    }
    return text.toString();
  }

  private String key() {
    return random.nextInt(3) == 0 ? pick(KEYS) + pick(".", " . ") + key() : pick(KEYS);
  }

  private String value(int depth) {
    int kind = depth > 2 ? 2 : random.nextInt(7);
    if (kind > 1) {
      return pick(SCALARS);
    }
    List<String> items = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      items.add((kind == 0 ? "" : key() + " = ") + value(depth + 1));
    }
    String inside = String.join(pick(",", ", ", ", # note\n"), items) + pick("", "", ",", "\n");
    return kind == 0 ? "[" + inside + "]" : "{" + inside + "}";
  }

  private String damaged(String text) {
    int at = random.nextInt(text.length() + 1);
    int pick = random.nextInt(DAMAGE.length());
    return text.substring(0, at)
        + DAMAGE.substring(pick, pick + random.nextInt(2))
        + text.substring(Math.min(text.length(), at + random.nextInt(2)));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Either reader's value as maps, lists and scalars. */
  private static Object plain(Object value) {
    Map<String, Object> map = new TreeMap<>();
    if (value instanceof TomlTable table) {
      table.entries().forEach((key, entry) -> map.put(key, plain(entry.value())));
      return map;
    }
    if (value instanceof org.tomlj.TomlTable table) {
      table.keySet().forEach(key -> map.put(key, plain(table.get(List.of(key)))));
      return map;
    }
    if (value instanceof TomlArray array) {
      return plain(array.toList());
    }
    if (value instanceof List<?> list) {
      return list.stream().map(TomlReaderTest::plain).toList();
    }
    return value instanceof Temporal || value instanceof TomlTable.Moment ? Temporal.class : value;
  }
}
