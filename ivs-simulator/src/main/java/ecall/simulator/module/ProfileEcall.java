package ecall.simulator.module;

import ecall.ivs.profile.LinePattern;
import ecall.ivs.profile.Profile;
import ecall.ivs.profile.Profile.Load;
import ecall.ivs.profile.Profile.Report;
import ecall.ivs.profile.Template;
import ecall.simulator.at.Interpreter;
import ecall.simulator.at.Refusal;
import ecall.simulator.module.Dial.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The module's side of any profile. It does what the file says, whatever a real module does. */
final class ProfileEcall implements Ecall {
  private static final Map<String, String> PLACES =
      Map.of(Template.HEX, "\\p{XDigit}+", Template.OCTETS, "\\d+", Template.NUMBER, "\\+?\\d+");
  private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");

  private final Profile profile;
  private final Interpreter at;
  private final Calls calls;
  private final FarEnd farEnd;
  private final @Nullable Load load;
  private Kind kind = Kind.AUTOMATIC;
  private byte @Nullable [] held;
  private boolean requested;

  ProfileEcall(Profile profile, Interpreter at, Calls calls, FarEnd farEnd) {
    this.profile = profile;
    this.at = at;
    this.calls = calls;
    this.farEnd = farEnd;
    load = profile.load();
    Profile.Dials dials = profile.dials();
    for (Profile.Kind each : Profile.Kind.values()) {
      on(dials.commands().get(each), places -> dial(each, msdIn(places)));
      on(dials.withoutMsd().get(each), places -> dial(each, null));
    }
    if (load != null) {
      on(load.command(), this::load);
    }
    on(dials.setNumber(), places -> {});
    on(new Template(dials.hangUp()), places -> calls.end(Ending.HUNG_UP));
    LinePattern answer = profile.probeAnswer();
    List<String> probeLines = answer == null ? List.of() : List.of(example(answer));
    at.commands().fallback(pattern(new Template(profile.probe())), places -> probeLines);
    for (List<String> list : List.of(profile.setup(), dials.before(), dials.after())) {
      list.forEach(line -> at.commands().fallback(pattern(new Template(line)), any -> List.of()));
    }
  }

  private void on(@Nullable Template command, Consumer<Matcher> action) {
    if (command != null) {
      at.commands().wholeLine(pattern(command), action);
    }
  }

  /** Each place becomes a group of its name. One that is repeated must hold the same. */
  private static Pattern pattern(Template command) {
    StringBuilder regex = new StringBuilder();
    Matcher place = PLACE.matcher(command.text());
    int end = 0;
    for (; place.find(); end = place.end()) {
      String group = "(?<" + place.group(1) + ">";
      regex.append(Pattern.quote(command.text().substring(end, place.start())));
      regex.append(
          regex.indexOf(group) < 0
              ? group + PLACES.get(place.group()) + ")"
              : "\\k<" + place.group(1) + ">");
    }
    return Pattern.compile(regex + Pattern.quote(command.text().substring(end)));
  }

  private byte @Nullable [] msdIn(Matcher places) {
    if (!places.pattern().pattern().contains("(?<hex>")) {
      return null;
    }
    byte[] octets = Ecall.octets(places.group("hex"));
    boolean counted = places.pattern().pattern().contains("(?<octets>");
    if (octets.length < profile.padTo()
        || (counted && !places.group("octets").equals(String.valueOf(octets.length)))) {
      throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
    }
    return profile.padTo() == 0 ? octets : withoutPadding(octets);
  }

  /** After its version, an MSD gives its length in one octet, or from 128 on in two. */
  private static byte[] withoutPadding(byte[] octets) {
    if (octets.length < 3) {
      return octets;
    }
    int length = octets[1] >= 0 ? 2 + octets[1] : 3 + (octets[2] & 0xFF);
    return Arrays.copyOf(octets, Math.min(octets.length, length));
  }

  private void load(Matcher places) {
    Template payload = load == null ? null : load.payload();
    if (payload == null) {
      loaded(msdIn(places));
      return;
    }
    at.prompt(
        text -> {
          Matcher inPayload = pattern(payload).matcher(text);
          if (!inPayload.matches()) {
            throw Refusal.of(Refusal.Cause.INCORRECT_PARAMETERS);
          }
          loaded(msdIn(inPayload));
        });
  }

  private void loaded(byte @Nullable [] msd) {
    held = msd;
    if (requested && calls.active()) {
      transfer();
    }
  }

  private void dial(Profile.Kind asked, byte @Nullable [] msd) {
    if (load == null && msd != null && calls.active()) {
      held = msd;
      transfer();
      return;
    }
    Kind dialled = asked == Profile.Kind.TEST_TO_NUMBER ? Kind.TEST : Kind.valueOf(asked.name());
    calls.place(Dial.of(dialled), this::transfer);
    kind = dialled;
    held = load == null || msd != null ? msd : held;
  }

  @Override
  public void msdRequested() {
    boolean told = report(Report.REQUEST);
    requested = true;
    if (!told || (load != null && load.inAdvance())) {
      transfer();
    }
  }

  @Override
  public void clearDown() {
    if (report(Report.CLEAR_DOWN)) {
      calls.during(HANG_UP_WITHIN_MS, () -> calls.end(Ending.CLEARED_DOWN));
    } else {
      calls.end(Ending.CLEARED_DOWN);
    }
  }

  private void transfer() {
    requested = false;
    byte[] msd = held != null ? held : Ecall.modulesOwnMsd(kind, 1);
    calls.during(
        TRANSFER_MS,
        () -> {
          report(Report.RECEIVED);
          farEnd.msdArrived(msd);
          report(Report.ACCEPTED);
        });
  }

  /** False if the profile lists no line for it. */
  private boolean report(Report report) {
    List<LinePattern> lines = profile.reports().getOrDefault(report, List.of());
    if (!lines.isEmpty()) {
      at.report(example(lines.get(0)));
    }
    return !lines.isEmpty();
  }

  private static String example(LinePattern pattern) {
    return pattern.text().replace("*", "0");
  }
}
