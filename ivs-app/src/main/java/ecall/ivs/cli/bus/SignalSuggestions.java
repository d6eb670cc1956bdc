package ecall.ivs.cli.bus;

import ecall.vehicle.dbc.Dbc;
import ecall.vehicle.dbc.Message;
import ecall.vehicle.dbc.Signal;
import ecall.vehicle.rule.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Ranks a DBC file's signals by how likely they are to serve one kind of rule. It goes by the words
 * in names, comments, value names and senders, so a person must confirm its result.
 */
public final class SignalSuggestions {
  /** How many candidates a list shows. */
  public static final int MAX_SHOWN = 15;

  private static final int LEAST_SCORE = 4;
  private static final int MAX_STATE_BITS = 8;
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"
              + "|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
  private static final Pattern STATE = anyOf("stat\\w*|sts|st|event|evnt|evt|level|output|type");
  // Signals that mention the subject without telling its state.
  private static final Pattern ASIDE =
      anyOf(
          "crc|checksum|chksum|chks|cks|counter|cntr|cnt|ctr|bz|alive|nm|group|v$|lamp\\w*|ind|io|ic"
              + "|indicat\\w+|warn\\w*|chime|audio|config\\w*|enabled?|disabled?|avoid|inhibit|fault"
              + "|fail\\w*|disconn\\w*|a \\d+|pre ?crash|time|forward|fdbck|serial|qf|alrt|alert");

  /** A kind of rule, and the words and makers' abbreviations that point to it. */
  public enum Kind {
    CRASH(
        "[[bus.crash]]",
        "\\w*crash\\w*|crsh|impact|collision|deploy\\w*|dpl(o?y)?d?|dply|roll ?over|aufprall\\w*|unfall\\w*"
            + "|ausloes\\w+|[^ ]*碰撞[^ ]*|[^ ]*衝突[^ ]*",
        "air ?bag\\w*|arbg|sir|srs|restraints?|rstrn\\w*|pretension\\w*|pyro\\w*|squib|sever\\w+"
            + "|fired?|acu|acm|rcm|sdm|orc|acsm|[^ ]*气囊[^ ]*"),
    SOS(
        "[[bus.sos]]",
        "sos|e ?call|(emerg\\w*|emgcy) call|notruf\\w*|panic|[^ ]*紧急呼叫[^ ]*",
        "button|btn|bttn|switch|sw|taste\\w*|pressed|on ?star|telematics?|tcu|emergency|mayday"),
    SEAT(
        "[[bus.seat]]",
        "(seat|st|s)? ?(belts?|blt)|buckled?|unbuckled|bckl\\w*|gurt\\w*|occup\\w+|belegung|[^ ]*安全带[^ ]*",
        "driver|drv|dr|passenger|psngr?|pass|ps|seat|row|fasten\\w*|latched|atc|fa|bf"),
    IGNITION(
        "[[bus.ignition]]",
        "ignition|ign|ig|igsw|(kl|klemme|term|terminal|t) 15|(pwr|power) (md|mode|state)|key (pos|stat)\\w*"
            + "|zuendung\\w*|[^ ]*点火[^ ]*",
        "klemmen\\w*|zas|sys|system|key|run|crank|bcm|peps|accessory"),
    IMPACT(
        "[bus.impact]",
        "roll ?over|rolovr|ueberschlag\\w*|delta v(el\\w*)?|(front|frontal|rear|heck|side|sf|sb|left|right)"
            + " (crash|impact|imp)",
        "lateral|long\\w*|max|imp|impact|air ?bag\\w*|acu|rcm|sdm"),
    VIN("bus.vin", "vin|veh(icle)? id(ent\\w*)? (nm|num\\w*)|fahrgestell\\w*", "digits?|dig");

    private final String table;
    private final Pattern subject;
    private final Pattern related;

    Kind(String table, String subject, String related) {
      this.table = table;
      this.subject = anyOf(subject);
      this.related = anyOf(related);
    }

    /** Where the rule stands in the configuration. */
    String table() {
      return table;
    }
  }

  /** The texts about one signal, each split into words. */
  private record Texts(Input input, String name, String comment, String values, String source) {}

  private record Scored(Input input, int score) {}

  private final List<Texts> signals = new ArrayList<>();

  public SignalSuggestions(Dbc dbc) {
    for (Message message : dbc.messages()) {
      String source = words(message.name() + " " + message.sender() + " " + message.comment());
      for (Signal signal : message.signals()) {
        String values = words(String.join(" ", signal.valueNames().values()));
        Input input = new Input(message, signal);
        signals.add(
            new Texts(input, words(signal.name()), words(signal.comment()), values, source));
      }
    }
  }

  /** The candidates, the likeliest first. */
  public List<Input> of(Kind kind) {
    return signals.stream()
        .map(texts -> new Scored(texts.input(), score(kind, texts)))
        .filter(each -> each.score() >= LEAST_SCORE)
        .sorted(Comparator.comparingInt(Scored::score).reversed())
        .map(Scored::input)
        .toList();
  }

  private static int score(Kind kind, Texts texts) {
    int own =
        6 * hits(kind.subject, texts.name(), 1)
            + 4 * hits(kind.subject, texts.comment(), 1)
            + 4 * hits(kind.subject, texts.values(), 1);
    int source = hits(kind.subject, texts.source(), 1);
    int sender = hits(kind.related, texts.source(), 1);
    // Only the airbag unit's words say enough alone: a "driver" or a "button" could be anything.
    if (own + source == 0 && kind != Kind.CRASH) {
      return 0;
    }
    int around =
        2 * Math.max(source, sender)
            + 2 * hits(kind.related, texts.name(), 2)
            + hits(kind.related, texts.comment() + " " + texts.values(), 2);
    if (own + around == 0) {
      return 0;
    }
    boolean measured = kind == Kind.VIN || kind == Kind.IMPACT;
    boolean wide = !measured && texts.input().signal().length() > MAX_STATE_BITS;
    boolean aside = !measured && ASIDE.matcher(texts.name()).find();
    return own + around + 2 * hits(STATE, texts.name(), 1) - (wide ? 5 : 0) - (aside ? 8 : 0);
  }

  private static int hits(Pattern pattern, String words, int most) {
    return words.isEmpty()
        ? 0
        : (int)
            pattern.matcher(words).results().map(MatchResult::group).distinct().limit(most).count();
  }

  /** {@code SIRDpl_1} becomes {@code sir dpl 1}. */
  private static String words(String text) {
    return WORD_BREAK.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static Pattern anyOf(String alternatives) {
    return Pattern.compile("(?<![^ ])(?:" + alternatives + ")(?![^ ])");
  }
}
