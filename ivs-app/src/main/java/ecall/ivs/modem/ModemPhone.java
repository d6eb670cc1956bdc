package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The controller's requests as AT commands, and their answers as its events. */
final class ModemPhone implements Phone {
  private static final long QUESTION_TIMEOUT_MS = 1_000;
  private static final long ACTION_TIMEOUT_MS = 4_000;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final Modem modem;
  private final Dialect dialect;
  private final Predicate<String> emergencyNumber;
  private final Request dial;
  private final Request update;
  private final Request listing;
  private final Request cause;

  ModemPhone(Modem modem, Dialect dialect, Predicate<String> emergencyNumber) {
    this.modem = modem;
    this.dialect = dialect;
    this.emergencyNumber = emergencyNumber;
    dial = new Request(modem);
    update = new Request(modem);
    listing = new Request(modem);
    cause = new Request(modem);
  }

  @Override
  public boolean preloadsMsd() {
    return dialect.preloads();
  }

  @Override
  public void dialEcall(CallType type, byte @Nullable [] msd, long timeoutMs) {
    if (msd == null) {
      start("+CECALL=" + type.code(), timeoutMs);
    } else if (dialect.preloads()) {
      Command.Then loaded =
          (answer, nowMs) -> {
            if (answer.ok()) {
              dialEcall(type, null, timeoutMs);
            } else {
              told(answer.refused() ? Outcome.REFUSED : Outcome.NOT_DIALLED, answer, nowMs);
            }
          };
      dial.send(dialect.handOver(type, HEX.formatHex(msd), timeoutMs, dial.then(loaded)));
    } else {
      Command.Then then = dial.then(this::dialled);
      dial.send(dialect.handOver(type, HEX.formatHex(msd), timeoutMs, then).startingCall());
    }
    modem.callBegins();
  }

  @Override
  public void dialNumber(String number, long timeoutMs) {
    for (int i = 0; i < number.length(); i++) {
      char c = number.charAt(i);
      if ((c < '0' || c > '9') && (c != '+' || i > 0)) {
        throw new IllegalArgumentException("only digits are dialled");
      }
    }
    start("D" + number + ";", timeoutMs);
    modem.callBegins();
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
    told(outcome(answer), answer, nowMs);
  }

  private void told(Outcome outcome, Answer answer, long nowMs) {
    if (modem.restarted() && !answer.ok()) {
      modem.recover(nowMs); // A module that is restarting has refused nothing.
      return;
    }
    String code = answer.result().name().replace('_', ' ');
    // The module's own words could quote the command, and with it the MSD.
    String detail = answer.detail().length() > 40 ? "" : answer.detail().toLowerCase(Locale.ROOT);
    modem.events().dialAnswered(outcome, detail.isEmpty() ? code : code + ": " + detail, nowMs);
    if (answer.ok()) {
      modem.callTaken();
    }
  }

  private static Outcome outcome(Answer answer) {
    return switch (answer.result()) {
      case OK -> Outcome.TAKEN;
      case ERROR, CME_ERROR -> Outcome.REFUSED;
      case NO_CARRIER, BUSY, NO_ANSWER, NO_DIALTONE -> Outcome.FAILED;
      case SILENCE, DROPPED -> Outcome.SILENCE;
    };
  }

  @Override
  public void update(CallType type, byte[] msd) {
    Command.Then then =
        update.then((answer, nowMs) -> modem.events().updateAnswered(outcome(answer), nowMs));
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
    listing.ask("+CLCC", Rank.URGENT, QUESTION_TIMEOUT_MS, this::surveyed);
  }

  private void surveyed(Answer calls, long nowMs) {
    Listing found = CallReports.listing(calls, emergencyNumber);
    if (!found.up() || found.incoming()) {
      listed(found, nowMs);
      return;
    }
    listing.ask(
        "+CECALL?",
        Rank.URGENT,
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
        Rank.URGENT,
        QUESTION_TIMEOUT_MS,
        (answer, nowMs) -> modem.events().causeTold(CallReports.cause(answer), nowMs));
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
