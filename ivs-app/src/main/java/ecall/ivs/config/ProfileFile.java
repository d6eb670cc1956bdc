package ecall.ivs.config;

import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.profile.LinePattern;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Dials;
import ecall.ivs.profile.Profile.Kind;
import ecall.ivs.profile.Profile.Load;
import ecall.ivs.profile.Profile.Report;
import ecall.ivs.profile.Template;
import ecall.msd.Msd;
import ecall.vehicle.text.Names;
import ecall.vehicle.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads a module's profile. The built-in dialects are files in the same format. */
public final class ProfileFile {
  /** The values of {@code modem.dialect}, the most capable first. */
  public static final List<String> DIALECTS = List.of("3gpp", "telit", "voice");

  private static final int MAX_FILE_BYTES = 1 << 16;
  private static final int MAX_NAME_CHARS = 80;
  private static final int MAX_PATTERNS = 32;
  private static final int MAX_PATTERN_CHARS = 200;

  /** The unit needs these lines for every call, so no report may take them. */
  private static final List<String> STANDARD_LINES =
      List.of("OK", "RING", "+CLCC: 1,0,0,0,0", "+CEER: 16", "+CSQ: 20,0", "+CREG: 1");

  private final Table root;
  private final ProfileCommands commands = new ProfileCommands();

  private ProfileFile(Table root) {
    this.root = root;
  }

  /**
   * The profile of one of the {@link #DIALECTS}. Opening the jar would delay the first dial by some
   * 10 ms, so the launcher names a folder with the same files in the property {@code ivs.profiles}.
   */
  public static Profile builtIn(String dialect) {
    String folder = System.getProperty("ivs.profiles");
    try {
      Profile installed =
          folder == null
              ? Profile.UNUSABLE
              : read(Path.of(folder, dialect + ".toml"), new Problems());
      return installed.usable() ? installed : fromJar(dialect);
    } catch (IOException e) {
      return fromJar(dialect);
    }
  }

  private static Profile fromJar(String dialect) {
    String name = "profiles/" + dialect + ".toml";
    try (InputStream in = Objects.requireNonNull(ProfileFile.class.getResourceAsStream(name))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return parse(Path.of(name), text, new Problems());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a profile for a tool, which stops at a mistake. */
  public static Profile load(Path file) throws ConfigException {
    Problems problems = new Problems();
    Profile profile;
    try {
      profile = read(file, problems);
    } catch (IOException e) {
      throw new ConfigException(String.valueOf(e.getMessage()));
    }
    if (problems.mistakes() > 0) {
      StringJoiner lines = new StringJoiner("\n");
      problems.take().forEach(problem -> lines.add(problem.toString()));
      throw new ConfigException(lines.toString());
    }
    return profile;
  }

  /** Gives {@link Profile#UNUSABLE} if the file has a mistake. */
  static Profile read(Path file, Problems problems) throws IOException {
    return parse(file, TextFile.read(file, MAX_FILE_BYTES), problems);
  }

  private static Profile parse(Path file, String text, Problems problems) {
    Profile profile = new ProfileFile(Table.parse(file, text, problems)).profile();
    return problems.mistakes() == 0 ? profile : Profile.UNUSABLE;
  }

  private Profile profile() {
    root.allow("name", "probe", "probe_answer", "setup", "ecall", "msd", "dial", "reports");
    root.require("name", "give the module's name");
    root.require("probe", "give a command that only a module with these commands answers with OK");
    boolean ecall = root.bool("ecall", true);
    Table msd = root.table("msd").allow("load", "payload", "pad_to", "updates");
    if (!ecall && msd.present()) {
      msd.mistake("has no use with ecall = false");
    }
    Load load = load(msd);
    Dials dials = dials(ecall, msd.has("load"));
    String answer = root.string("probe_answer");
    Profile profile =
        new Profile(
            name(),
            Objects.requireNonNullElse(commands.plain(root, "probe"), ""),
            answer == null ? null : pattern(root, "probe_answer", answer),
            commands.list(root, "setup"),
            load,
            msd.integer("pad_to", 1, Msd.MAX_OCTETS, 0),
            dials,
            reports());
    commands.checkThatOnlyDialsDial();
    return profile;
  }

  private String name() {
    String name = root.string("name");
    if (name != null && (name.isBlank() || name.length() > MAX_NAME_CHARS)) {
      root.mistake("name", "must have 1 to " + MAX_NAME_CHARS + " characters");
    }
    return name == null ? "" : Names.printable(name.strip());
  }

  private @Nullable Load load(Table msd) {
    boolean inAdvance =
        "in-advance".equals(msd.choice("updates", List.of("on-request", "in-advance")));
    if (inAdvance || msd.has("payload")) {
      msd.require("load", "give the command that hands the module an MSD");
    }
    Template command = commands.withPlaces(msd, "load", Template.HEX, Template.OCTETS);
    Template payload = commands.payload(msd);
    if (command == null) {
      return null;
    }
    if (!command.holdsMsd() && !msd.has("payload")) {
      msd.mistake("load", "has no {hex}; put it where the MSD goes, or give msd.payload");
    }
    return new Load(command, payload, inAdvance);
  }

  private Dials dials(boolean ecall, boolean loads) {
    Table dial = root.table("dial");
    if (!ecall) {
      dial.allow("hang_up");
      return new Dials(Map.of(), Map.of(), null, List.of(), List.of(), commands.hangUp(dial));
    }
    dial.allow(
        "before",
        "automatic",
        "manual",
        "test",
        "test_to_number",
        "reconfiguration",
        "set_number",
        "without_msd",
        "after",
        "hang_up");
    Table bare = dial.table("without_msd").allow("automatic", "manual", "test", "reconfiguration");
    Map<Kind, Template> dials = new HashMap<>();
    Map<Kind, Template> withoutMsd = new HashMap<>();
    for (Kind kind : Kind.values()) {
      String key = kind.name().toLowerCase(Locale.ROOT);
      if (kind.emergency() || kind == Kind.TEST) {
        dial.require(key, "give the command that dials this type of eCall");
      }
      Template command = commands.dial(dial, key, kind, true);
      if (command != null) {
        dials.put(kind, command);
        if (!loads && !command.holdsMsd()) {
          dial.mistake(key, "has no {hex}; put it where the MSD goes, or give msd.load");
        }
      }
      Template plain = kind == Kind.TEST_TO_NUMBER ? null : commands.dial(bare, key, kind, false);
      if (plain != null) {
        withoutMsd.put(kind, plain);
      }
    }
    return new Dials(
        dials,
        withoutMsd,
        setNumber(dial, dials.get(Kind.TEST_TO_NUMBER)),
        commands.list(dial, "before"),
        commands.list(dial, "after"),
        commands.hangUp(dial));
  }

  private @Nullable Template setNumber(Table dial, @Nullable Template toNumber) {
    Template command = commands.withPlaces(dial, "set_number", Template.NUMBER);
    if (command != null) {
      dial.require("test_to_number", "give the dial that follows dial.set_number");
      if (!command.holdsNumber()) {
        dial.mistake("set_number", "has no {number}");
      }
    } else if (toNumber != null && !toNumber.holdsNumber() && !dial.has("set_number")) {
      dial.mistake("test_to_number", "has no {number}; put it in, or give dial.set_number");
    }
    return command;
  }

  private Map<Report, List<LinePattern>> reports() {
    Table table =
        root.table("reports")
            .allow(
                "request",
                "request_served",
                "received",
                "accepted",
                "clear_down",
                "failed",
                "sync_lost",
                "restart");
    Map<Report, List<LinePattern>> reports = new HashMap<>();
    for (Report report : Report.values()) {
      String key = report.name().toLowerCase(Locale.ROOT);
      List<String> lines = table.strings(key);
      if (lines != null && lines.size() > MAX_PATTERNS) {
        table.mistake(key, "has more than " + MAX_PATTERNS + " lines");
      } else if (lines != null && !lines.isEmpty()) {
        List<LinePattern> patterns = new ArrayList<>();
        for (String line : lines) {
          patterns.add(pattern(table, key, line));
        }
        reports.put(report, patterns);
      }
    }
    return reports;
  }

  private static LinePattern pattern(Table table, String key, String line) {
    LinePattern pattern = new LinePattern(line);
    if (line.isBlank() || line.length() > MAX_PATTERN_CHARS || !SetupCommand.isPlainAscii(line)) {
      table.mistake(key, "a line must be 1 to " + MAX_PATTERN_CHARS + " characters of ASCII");
      return pattern;
    }
    for (String standard : STANDARD_LINES) {
      if (pattern.matches(standard)) {
        table.mistake(key, Names.quote(line) + " would also match " + Names.quote(standard));
        break;
      }
    }
    return pattern;
  }
}
