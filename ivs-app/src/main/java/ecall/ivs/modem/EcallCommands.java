package ecall.ivs.modem;

import ecall.ivs.at.AtChannel;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Dial;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Kind;
import ecall.ivs.profile.Profile.Load;
import ecall.ivs.profile.Profile.Report;
import ecall.ivs.profile.Template;
import ecall.msd.Msd;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a dial or an update into the commands of the module's profile. */
final class EcallCommands {
  private static final long DIAL_TIMEOUT_MS = 3_000;
  private static final long STEP_TIMEOUT_MS = AtChannel.ABORTABLE_MS;

  /** A check would leave the prompt, so a command that has one is given the longest time. */
  private static final long PROMPT_TIMEOUT_MS = AtChannel.SLOWEST_ANSWER_MS;

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** What a command does on the way to a call. */
  enum Role {
    /** The dial is not sent unless the module takes this. */
    REQUIRED,
    OPTIONAL,
    DIAL
  }

  /** One command. The payload is what follows its prompt, if it has one. */
  record Step(Role role, String text, @Nullable String payload, long timeoutMs) {
    Command toCommand(Rank rank, Command.Then then) {
      Command command = new Command(text, rank, timeoutMs, then);
      if (role == Role.DIAL) {
        return command.startingCall();
      }
      return payload == null ? command : command.withPayload(payload);
    }
  }

  static final Step ANSWER = new Step(Role.DIAL, "A", null, DIAL_TIMEOUT_MS);

  private final Profile profile;

  EcallCommands(Profile profile) {
    this.profile = profile;
  }

  Capabilities capabilities() {
    Set<CallType> ecalls = EnumSet.noneOf(CallType.class);
    Set<CallType> withoutMsd = EnumSet.noneOf(CallType.class);
    for (CallType type : CallType.values()) {
      if (profile.dials().commands().containsKey(kindOf(type))) {
        ecalls.add(type);
      }
      if (withoutMsd(kindOf(type)) != null) {
        withoutMsd.add(type);
      }
    }
    Load load = profile.load();
    return new Capabilities(
        profile.usable(),
        ecalls,
        withoutMsd,
        profile.dials().commands().containsKey(Kind.TEST_TO_NUMBER),
        load != null,
        load != null && load.inAdvance(),
        profile.reports().containsKey(Report.ACCEPTED)
            || profile.reports().containsKey(Report.RECEIVED));
  }

  /** The commands in their order. The last one is the dial. */
  List<Step> dial(Dial dial) {
    if (dial instanceof Dial.Voice voice) {
      long timeoutMs = voice.onlyTry() ? Command.PICK_UP_TIMEOUT_MS : DIAL_TIMEOUT_MS;
      return List.of(new Step(Role.DIAL, "D" + digits(voice.number()) + ";", null, timeoutMs));
    }
    return ecall((Dial.Ecall) dial);
  }

  private List<Step> ecall(Dial.Ecall ecall) {
    String testNumber = ecall.testNumber();
    String number = testNumber == null ? "" : digits(testNumber);
    Kind kind = testNumber == null ? kindOf(ecall.type()) : Kind.TEST_TO_NUMBER;
    Msd msd = ecall.msd();
    String hex = msd == null ? "" : hex(msd.encode());
    List<Step> steps = new ArrayList<>();
    Template setNumber = profile.dials().setNumber();
    if (testNumber != null && setNumber != null) {
      steps.add(new Step(Role.REQUIRED, setNumber.fill("", number), null, STEP_TIMEOUT_MS));
    }
    Load load = profile.load();
    if (msd != null && load != null) {
      steps.add(load(load, hex));
    }
    for (String command : profile.dials().before()) {
      steps.add(new Step(Role.OPTIONAL, command, null, STEP_TIMEOUT_MS));
    }
    Template dial = msd == null ? withoutMsd(kind) : profile.dials().commands().get(kind);
    String text = Objects.requireNonNull(dial, "the profile lacks this dial").fill(hex, number);
    steps.add(new Step(Role.DIAL, text, null, DIAL_TIMEOUT_MS));
    return steps;
  }

  /** The load, or where the profile has none, the dial again. */
  Step update(CallType type, byte[] msd) {
    Load load = profile.load();
    if (load != null) {
      return load(load, hex(msd));
    }
    Template dial = Objects.requireNonNull(profile.dials().commands().get(kindOf(type)));
    return new Step(Role.REQUIRED, dial.fill(hex(msd), ""), null, DIAL_TIMEOUT_MS);
  }

  List<String> afterDial() {
    return profile.dials().after();
  }

  /** Each is tried if the module refuses the one before. */
  List<String> hangUps() {
    String own = profile.dials().hangUp();
    String standard = Profile.Dials.STANDARD_HANG_UP;
    return own.equals(standard) ? List.of(standard, "H") : List.of(own, standard, "H");
  }

  private static Step load(Load load, String hex) {
    String text = load.command().fill(hex, "");
    Template payload = load.payload();
    return payload == null
        ? new Step(Role.REQUIRED, text, null, STEP_TIMEOUT_MS)
        : new Step(Role.REQUIRED, text, payload.fill(hex, ""), PROMPT_TIMEOUT_MS);
  }

  private @Nullable Template withoutMsd(Kind kind) {
    Template dial = profile.dials().commands().get(kind);
    return profile
        .dials()
        .withoutMsd()
        .getOrDefault(kind, dial == null || dial.holdsMsd() ? null : dial);
  }

  private String hex(byte[] msd) {
    return HEX.formatHex(msd.length < profile.padTo() ? Arrays.copyOf(msd, profile.padTo()) : msd);
  }

  private static Kind kindOf(CallType type) {
    return switch (type) {
      case TEST -> Kind.TEST;
      case RECONFIGURATION -> Kind.RECONFIGURATION;
      case MANUAL -> Kind.MANUAL;
      case AUTOMATIC -> Kind.AUTOMATIC;
    };
  }

  private static String digits(String number) {
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if ((c < '0' || c > '9') && (c != '+' || i > 0)) {
        throw new IllegalArgumentException("only digits are dialled");
      }
    }
    return number;
  }
}
