package ecall.ivs.incident;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.incident.Rules.Next;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables of docs/call.md, row by row. A progress is: stage, rejections, drops, unknowns. */
class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # outcome        | before            | window passed | next  | after
          NOT_SUPPORTED    | OWED 2 0 0        | false | NEXT_STEP  | OWED 2 0 0
          NOT_SUPPORTED    | DROPPED 0 1 0     | true  | NEXT_STEP  | DROPPED 0 1 0
          UNAVAILABLE      | OWED 2 0 0        | false | RETRY      | OWED 0 0 0
          UNAVAILABLE      | OWED 2 0 0        | true  | PLAIN_CALL | OWED 0 0 0
          UNAVAILABLE      | DROPPED 0 1 0     | false | RETRY      | REDIALLING 0 1 0
          REJECTED         | OWED 0 0 0        | true  | RETRY      | OWED 1 0 0
          REJECTED         | OWED 1 0 0        | false | RETRY      | OWED 2 0 0
          REJECTED         | OWED 2 0 0        | false | PLAIN_CALL | OWED 3 0 0
          REJECTED         | REDIALLING 3 1 0  | false | PLAIN_CALL | REDIALLING 4 1 0
          REJECTED         | DROPPED 0 1 0     | false | RETRY      | REDIALLING 1 1 0
          NO_REPLY         | DROPPED 0 1 0     | true  | RETRY      | DROPPED 1 1 0
          NO_REPLY         | OWED 2 0 0        | false | PLAIN_CALL | OWED 3 0 0
          LAST_STEP_FAILED | OWED 3 0 0        | true  | RETRY      | OWED 3 0 0
          LAST_STEP_FAILED | DROPPED 0 1 0     | true  | RETRY      | REDIALLING 0 1 0
          CLEARED_DOWN     | IN_CALL 0 3 0     | false | NOTHING    | FINISHED 0 3 0
          T2_EXPIRED       | IN_CALL 0 0 0     | false | NOTHING    | FINISHED 0 0 0
          DROPPED          | IN_CALL 2 0 0     | false | REDIAL     | DROPPED 0 1 0
          DROPPED          | IN_CALL 0 9 1     | false | REDIAL     | DROPPED 0 10 1
          DROPPED          | IN_CALL 0 10 0    | false | NOTHING    | FAILED 0 10 0
          UNKNOWN          | IN_CALL 0 4 0     | false | REDIAL     | DROPPED 0 5 1
          UNKNOWN          | IN_CALL 0 1 1     | false | NOTHING    | FINISHED 0 1 1
          UNKNOWN          | IN_CALL 0 10 0    | false | NOTHING    | FAILED 0 10 0
          CLEARED_DOWN     | WITH_SERVICE 0 0 0| false | NOTHING    | FINISHED 0 0 0
          """)
  void eachOutcomeHasItsRow(
      Outcome outcome, String before, boolean windowPassed, Next next, String after) {
    assertThat(Rules.after(outcome, progress(before), windowPassed))
        .isEqualTo(new Rules.Decision(next, progress(after)));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CLEARED_DOWN")
  void everyOtherEndOfAServiceCallLeavesTheEcallOwed(Outcome outcome) {
    assertThat(Rules.after(outcome, progress("WITH_SERVICE 0 0 0"), false))
        .isEqualTo(new Rules.Decision(Next.REDIAL, Progress.NEW));
  }

  private static Progress progress(String text) {
    String[] parts = text.split(" ");
    return new Progress(
        Stage.valueOf(parts[0]),
        Integer.parseInt(parts[1]),
        Integer.parseInt(parts[2]),
        parts[3].equals("1"));
  }
}
