package ecall.ivs.numbers;

import ecall.ivs.at.Answer;
import ecall.ivs.at.ResponseLine;
import ecall.ivs.modem.Feature;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of the SIM's numbers with +CRSM: a command at a time, so a dial can go between. */
final class SimReading implements Consumer<Answer> {
  /** How far it has come. */
  enum State {
    RUNNING,
    /** The SIM has been read to the end. It may hold no numbers. */
    COMPLETE,
    /** The module or the card refused, or answered nonsense. */
    FAILED,
    CANCELLED
  }

  private static final long TIMEOUT_MS = 2_000;

  private final Feature.Commands commands;
  private final List<EmergencyNumber> numbers = new ArrayList<>();
  private State state = State.RUNNING;
  private @Nullable EccFile file;
  private int index;
  private boolean gaps;

  SimReading(Feature.Commands commands) {
    this.commands = commands;
  }

  void start() {
    commands.send("+CRSM=192," + EccFile.ID, TIMEOUT_MS, this);
  }

  /** An answer that is still to come may be another card's, and is ignored. */
  void cancel() {
    state = State.CANCELLED;
  }

  State state() {
    return state;
  }

  /** What has been read so far. */
  List<EmergencyNumber> numbers() {
    return List.copyOf(numbers);
  }

  @Override
  public void accept(Answer answer) {
    if (state != State.RUNNING) {
      return;
    }
    ResponseLine line = answer.ok() ? answer.line("+CRSM") : null;
    if (line == null) {
      state = State.FAILED;
      return;
    }
    if (notFound(line)) {
      finish();
      return;
    }
    byte[] data = data(line);
    if (file == null) {
      file = EccFile.describe(data);
    } else {
      numbers.addAll(file.numbers(data));
      gaps |= data.length != file.size();
    }
    if (file == null) {
      state = State.FAILED;
    } else if (index < Math.max(1, file.records())) {
      index++;
      commands.send(file.read(index), TIMEOUT_MS, this);
    } else {
      finish();
    }
  }

  private void finish() {
    state = gaps ? State.FAILED : State.COMPLETE;
  }

  /** No such file or record, in the status words of a USIM or of a 2G SIM. */
  private static boolean notFound(ResponseLine line) {
    int first = line.number(0);
    int second = line.number(1);
    return (first == 106 && (second == 130 || second == 131))
        || (first == 148 && (second == 2 || second == 4));
  }

  /** Empty unless the card reports success. 145 is success with a toolkit command waiting. */
  private static byte[] data(ResponseLine line) {
    if (line.number(0) != 144 && line.number(0) != 145) {
      return new byte[0];
    }
    try {
      return HexFormat.of().parseHex(line.text(2));
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }
}
