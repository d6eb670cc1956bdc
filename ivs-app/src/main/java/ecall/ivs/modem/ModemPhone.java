package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Command;
import ecall.ivs.at.Command.Rank;
import ecall.ivs.line.CallType;
import ecall.ivs.line.Capabilities;
import ecall.ivs.line.Dial;
import ecall.ivs.line.Listing;
import ecall.ivs.line.Phone;
import ecall.ivs.modem.EcallCommands.Role;
import ecall.ivs.modem.EcallCommands.Step;
import ecall.ivs.profile.Profile;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The controller's requests as AT commands, and their answers as its events. */
final class ModemPhone implements Phone {
  private static final long QUESTION_TIMEOUT_MS = 1_000;

  /** A lost step is sent once more within this time. After that its MSD is too old. */
  private static final long REPEAT_WITHIN_MS = 10_000;

  /** A longer error could quote the command, and with it the MSD. */
  private static final int MAX_ERROR_CHARS = 40;

  private final Modem modem;
  private final EcallCommands commands;
  private final Capabilities capabilities;
  private final Predicate<String> emergencyNumber;
  private final Request dial;
  private final Request update;
  private final Request listing;
  private final Request cause;

  ModemPhone(Modem modem, Profile profile, Predicate<String> emergencyNumber) {
    commands = new EcallCommands(profile);
    capabilities = commands.capabilities();
    this.modem = modem;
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
    boolean ecall = what instanceof Dial.Ecall;
    new Dialling(commands.dial(what), ecall ? commands.afterDial() : List.of()).sendNext();
    modem.callBegins();
  }

  @Override
  public void answer() {
    new Dialling(List.of(EcallCommands.ANSWER), commands.afterDial()).sendNext();
    modem.callBegins();
  }

  /** Whether a dial awaits its answer. */
  boolean dialling() {
    return dial.outstanding();
  }

  @Override
  public void update(CallType type, byte[] msd) {
    Command.Then then =
        update.then(
            (answer, nowMs) -> modem.events().updateAnswered(CallReports.reply(answer), nowMs));
    update.send(commands.update(type, msd).toCommand(Rank.CALL, then));
  }

  @Override
  public boolean withdrawUpdate() {
    return update.withdraw();
  }

  @Override
  public void hangUp() {
    hangUp(commands.hangUps());
  }

  private void hangUp(List<String> ways) {
    listing.ask(
        ways.get(0),
        Rank.URGENT,
        QUESTION_TIMEOUT_MS,
        (answer, nowMs) -> {
          if (answer.refused() && ways.size() > 1) {
            hangUp(ways.subList(1, ways.size()));
          } else {
            survey();
          }
        });
  }

  @Override
  public void poll() {
    if (!listing.outstanding()) {
      listing.ask(
          "+CLCC",
          Rank.CALL,
          QUESTION_TIMEOUT_MS,
          (answer, nowMs) -> listed(CallReports.listing(answer, emergencyNumber), nowMs));
    }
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

  /** One dial and the commands that lead to it. They are urgent, so nothing comes between them. */
  private final class Dialling implements Command.Then {
    private final List<Step> steps;
    private final List<String> afterwards;
    private int next;
    private long repeatUntilMs = modem.nowMs() + REPEAT_WITHIN_MS;

    Dialling(List<Step> steps, List<String> afterwards) {
      this.steps = steps;
      this.afterwards = afterwards;
    }

    void sendNext() {
      dial.send(steps.get(next).toCommand(Rank.URGENT, dial.then(this)));
    }

    @Override
    public void answered(Answer answer, long nowMs) {
      Role role = steps.get(next).role();
      if (role == Role.DIAL || (role == Role.REQUIRED && answer.refused())) {
        reply(CallReports.reply(answer), answer, nowMs);
      } else if (answer.result() == Answer.Result.SILENCE && nowMs < repeatUntilMs) {
        repeatUntilMs = nowMs;
        sendNext();
      } else if (answer.ok() || role == Role.OPTIONAL) {
        next++;
        sendNext();
      } else {
        reply(Reply.NOT_SENT, answer, nowMs);
      }
    }

    private void reply(Reply reply, Answer answer, long nowMs) {
      if (modem.restarted() && reply != Reply.TAKEN) {
        modem.recover(nowMs); // A module that is restarting has refused nothing.
        return;
      }
      if (reply == Reply.TAKEN) {
        modem.callTaken();
        for (String command : afterwards) {
          modem.send(new Command(command, Rank.CALL, QUESTION_TIMEOUT_MS, Command.UNHEEDED));
        }
      } else if (reply != Reply.SILENCE) {
        modem.callRefused();
      }
      String code = answer.result().name().replace('_', ' ');
      String error = answer.detail().toLowerCase(Locale.ROOT);
      boolean shown = !error.isEmpty() && error.length() <= MAX_ERROR_CHARS;
      modem.events().dialAnswered(reply, shown ? code + ": " + error : code, nowMs);
    }
  }
}
