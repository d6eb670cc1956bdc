package ecall.ivs.modem;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs one feature as the modem does, against scripted answers and a clock that tests move. */
public final class FeatureBench {
  private static final int MAX_COMMANDS_AT_ONCE = 1_000;

  private record Queued(String command, Consumer<Answer> then) {}

  private final Feature feature;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Queue<Queued> queue = new ArrayDeque<>();
  private final List<String> sent = new ArrayList<>();
  private Function<String, Answer> otherwise = command -> ending(Answer.Result.ERROR);
  private boolean held;
  // A monotonic clock has no set origin.
  private long nowMs = -5_000_000;

  public FeatureBench(Feature feature) {
    this.feature = feature;
  }

  public static Answer ok(String... lines) {
    return new Answer(Answer.Result.OK, List.of(lines), "");
  }

  public static Answer ending(Answer.Result result) {
    return new Answer(result, List.of(), "");
  }

  /** From now on the command gets these lines and OK. */
  public FeatureBench answers(String command, String... lines) {
    answers.put(command, ok(lines));
    return this;
  }

  public FeatureBench fails(String command, Answer.Result result) {
    answers.put(command, ending(result));
    return this;
  }

  /** Answers the commands that have no script. At first they get ERROR. */
  public FeatureBench otherwise(Function<String, Answer> answer) {
    otherwise = answer;
    return this;
  }

  public FeatureBench start(SimState sim) {
    feature.moduleStarted(
        (command, timeoutMs, then) -> {
          sent.add(command);
          queue.add(new Queued(command, then));
        },
        nowMs);
    return sim(sim);
  }

  public FeatureBench sim(SimState sim) {
    feature.simChanged(sim, nowMs);
    return settle();
  }

  public FeatureBench register(String mcc, String mnc) {
    feature.networkChanged(new Network(Network.Registration.ROAMING, mcc, mnc), nowMs);
    return settle();
  }

  public FeatureBench loseCoverage() {
    feature.networkChanged(new Network(Network.Registration.SEARCHING, "", ""), nowMs);
    return settle();
  }

  public FeatureBench say(String... lines) {
    for (String line : lines) {
      feature.unsolicited(ResponseLine.parse(line), nowMs);
    }
    return settle();
  }

  public FeatureBench failDial() {
    feature.emergencyDialFailed(nowMs);
    return settle();
  }

  public FeatureBench pass(long seconds) {
    for (long i = 0; i < seconds; i++) {
      nowMs += 1_000;
      feature.tick(nowMs);
      settle();
    }
    return this;
  }

  /** While held, commands are queued and get no answer. */
  public FeatureBench hold(boolean held) {
    this.held = held;
    return settle();
  }

  /** Answers the oldest command, though the bench is held. */
  public FeatureBench answerOne() {
    Queued next = queue.remove();
    Answer scripted = answers.get(next.command);
    Answer answer = scripted == null ? otherwise.apply(next.command) : scripted;
    for (String text : answer.lines()) {
      ResponseLine line = ResponseLine.parse(text);
      if (line.name().startsWith("+CEN") && !line.name().equals("+CEN")) {
        feature.unsolicited(line, nowMs);
      }
    }
    next.then.accept(answer);
    return this;
  }

  public List<String> sent() {
    return sent;
  }

  public long timesSent(String command) {
    return sent.stream().filter(command::equals).count();
  }

  public long nowMs() {
    return nowMs;
  }

  private FeatureBench settle() {
    for (int count = 0; !held && !queue.isEmpty(); count++) {
      if (count == MAX_COMMANDS_AT_ONCE) {
        throw new AssertionError("the feature never stops sending " + queue.element().command);
      }
      answerOne();
    }
    return this;
  }
}
