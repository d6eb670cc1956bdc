package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import ecall.ivs.profile.Profile;
import ecall.msd.Msd;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The controller's requests as AT commands, and their answers as its events. */
final class ModemPhone implements Phone {
  private static final long QUESTION_TIMEOUT_MS = 1_000;
  private static final long ACTION_TIMEOUT_MS = 4_000;
  private static final long ONLY_TRY_TIMEOUT_MS = 60_000;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final Modem modem;
  private final Dialect dialect;
  private final Capabilities capabilities;
  private final Predicate<String> emergencyNumber;
  private final Request dial;
  private final Request update;
  private final Request listing;
  private final Request cause;

  ModemPhone(Modem modem, Profile profile, Dialect dialect, Predicate<String> emergencyNumber) {
    capabilities = capabilitiesOf(profile);
    this.modem = modem;
    this.dialect = dialect;
    this.emergencyNumber = emergencyNumber;
    dial = new Request(modem);
    update = new Request(modem);
    listing = new Request(modem);
    cause = new Request(modem);
  }

  @Override
  public Capabilities capabilities() {
    return capabilities;
  }

  private static Capabilities capabilitiesOf(Profile profile) {
    Set<CallType> types = profile.hasEcall() ? Set.of(CallType.values()) : Set.of();
    Profile.Load load = profile.load();
    return new Capabilities(
        profile.usable(),
        types,
        types,
        false,
        load != null,
        load != null && load.inAdvance(),
        !profile.reports().getOrDefault(Profile.Report.ACCEPTED, List.of()).isEmpty());
  }

  @Override
  public boolean registered() {
    return switch (modem.network().registration()) {
      case NONE, SEARCHING, DENIED -> false;
      case UNKNOWN, EMERGENCY_ONLY, HOME, ROAMING -> true;
    };
  }

  @Override
  public boolean hasUsableSim() {
    return modem.sim() != SimState.ABSENT && modem.sim() != SimState.LOCKED;
  }

  @Override
  public boolean isEmergencyNumber(String number) {
    return emergencyNumber.test(number);
  }

  @Override
  public void dial(Dial what) {
    if (what instanceof Dial.Ecall ecall) {
      Msd msd = ecall.msd();
      dialEcall(ecall.type(), msd == null ? null : msd.encode());
    } else if (what instanceof Dial.Voice voice) {
      dialNumber(voice.number(), voice.onlyTry() ? ONLY_TRY_TIMEOUT_MS : ACTION_TIMEOUT_MS);
    }
    modem.callBegins();
  }

  private void dialEcall(CallType type, byte @Nullable [] msd) {
    if (msd == null) {
      start("+CECALL=" + type.code(), ACTION_TIMEOUT_MS);
    } else if (dialect.preloads()) {
      Command.Then loaded =
          (answer, nowMs) -> {
            if (answer.ok()) {
              dialEcall(type, null);
            } else {
              told(answer.refused() ? CallReports.reply(answer) : Reply.NOT_SENT, answer, nowMs);
            }
          };
      dial.send(dialect.handOver(type, HEX.formatHex(msd), ACTION_TIMEOUT_MS, dial.then(loaded)));
    } else {
      Command.Then then = dial.then(this::dialled);
      dial.send(dialect.handOver(type, HEX.formatHex(msd), ACTION_TIMEOUT_MS, then).startingCall());
    }
  }

  private void dialNumber(String number, long timeoutMs) {
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if ((c < '0' || c > '9') && (c != '+' || i > 0)) {
        throw new IllegalArgumentException("only digits are dialled");
      }
    }
    start("D" + number + ";", timeoutMs);
  }

  @Override
  public void answer() {
    start("A", ACTION_TIMEOUT_MS);
    modem.callBegins();
  }

  /** Whether a dial awaits its answer. */
  boolean dialling() {
    return dial.outstanding();
  }

  private void start(String text, long timeoutMs) {
    dial.send(new Command(text, Rank.URGENT, timeoutMs, dial.then(this::dialled)).startingCall());
  }

  private void dialled(Answer answer, long nowMs) {
    told(CallReports.reply(answer), answer, nowMs);
  }

  private void told(Reply reply, Answer answer, long nowMs) {
    if (modem.restarted() && !answer.ok()) {
      modem.recover(nowMs); // A module that is restarting has refused nothing.
      return;
    }
    String code = answer.result().name().replace('_', ' ');
    // The module's own words could quote the command, and with it the MSD.
    String detail = answer.detail().length() > 40 ? "" : answer.detail().toLowerCase(Locale.ROOT);
    if (answer.ok()) {
      modem.callTaken();
    } else if (answer.refused()) {
      modem.callRefused();
    }
    modem.events().dialAnswered(reply, detail.isEmpty() ? code : code + ": " + detail, nowMs);
  }

  @Override
  public void update(CallType type, byte[] msd) {
    Command.Then then =
        update.then(
            (answer, nowMs) -> modem.events().updateAnswered(CallReports.reply(answer), nowMs));
    update.send(dialect.handOver(type, HEX.formatHex(msd), ACTION_TIMEOUT_MS, then));
  }

  @Override
  public boolean withdrawUpdate() {
    return update.withdraw();
  }

  @Override
  public void hangUp() {
    listing.ask(
        "+CHUP",
        Rank.URGENT,
        QUESTION_TIMEOUT_MS,
        (answer, nowMs) -> {
          if (answer.refused()) {
            listing.ask("H", Rank.URGENT, QUESTION_TIMEOUT_MS, (second, laterMs) -> survey());
          } else {
            survey();
          }
        });
  }

  @Override
  public void poll() {
    listing.ask(
        "+CLCC",
        Rank.CALL,
        QUESTION_TIMEOUT_MS,
        (answer, nowMs) -> listed(CallReports.listing(answer, emergencyNumber), nowMs));
  }

  @Override
  public void survey() {
    listing.ask("+CLCC", Rank.CALL, QUESTION_TIMEOUT_MS, this::surveyed);
  }

  private void surveyed(Answer calls, long nowMs) {
    Listing found = CallReports.listing(calls, emergencyNumber);
    if (!found.up() || found.incoming()) {
      listed(found, nowMs);
      return;
    }
    listing.ask(
        "+CECALL?",
        Rank.CALL,
        QUESTION_TIMEOUT_MS,
        (answer, laterMs) -> listed(found.withType(CallReports.ecallInProgress(answer)), laterMs));
  }

  private void listed(Listing found, long nowMs) {
    modem.callListed(found);
    modem.events().listed(found, nowMs);
  }

  @Override
  public void askCause() {
    cause.ask(
        "+CEER",
        Rank.CALL,
        QUESTION_TIMEOUT_MS,
        (answer, nowMs) -> modem.events().causeTold(CauseReport.read(answer), nowMs));
  }

  @Override
  public void forget() {
    dial.forget();
    update.forget();
    listing.forget();
    cause.forget();
  }

  @Override
  public void reset() {
    modem.resetSoon();
  }

  @Override
  public void emergencyDialFailed() {
    modem.emergencyDialFailed();
  }
}
