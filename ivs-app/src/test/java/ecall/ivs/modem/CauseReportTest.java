package ecall.ivs.modem;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.Answer;
import ecall.ivs.at.Answer.Result;
import ecall.ivs.line.Cause;
import ecall.ivs.line.Phone.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which modules say why a call ended, or why it did not begin. */
class CauseReportTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Normal call clearing                                | NORMAL_CLEARING | 16
          "16 Normal call clearing"                           | NORMAL_CLEARING | 16
          1,16                                                | NORMAL_CLEARING | 16
          16                                                  | NORMAL_CLEARING | 16
          0,0,5,16,normal call clearing                       | NORMAL_CLEARING | 16
          Cause:16                                            | NORMAL_CLEARING | 16
          Error 16                                            | NORMAL_CLEARING | 16
          "CC error",41,"temporary failure"                   | FAILURE         | 41
          "CC error",38,"words of its own"                    | FAILURE         | 38
          8,21,0                                              | FAILURE         | -1
          Lower layer failure                                 | FAILURE         | -1
          Interworking, unspecified                           | FAILURE         | 127
          "CC setup error",34,"no circuit channel available"  | UNKNOWN         | 34
          User busy                                           | UNKNOWN         | 17
          1,21                                                | UNKNOWN         | 21
          Normal, unspecified                                 | UNKNOWN         | 31
          Network ended call                                  | UNKNOWN         | -1
          0,-1                                                | UNKNOWN         | -1
          0,0,0                                               | UNKNOWN         | -1
          0,NONE                                              | UNKNOWN         | -1
          255                                                 | UNKNOWN         | -1
          "0 Unknown"                                         | UNKNOWN         | -1
          5,36                                                | UNKNOWN         | -1
          5,41                                                | UNKNOWN         | -1
          6,259                                               | UNKNOWN         | -1
          "No report available"                               | UNKNOWN         | -1
          """)
  void eachSpellingHasItsMeaning(String report, Cause.Kind kind, int code) {
    assertThat(read("+CEER: " + report)).isEqualTo(new Cause(kind, code));
  }

  @Test
  void ofTwoLinesTheOneAboutTheCallCounts() {
    assertThat(read("+CEER: \"SM deact\",38,\"network failure\"", "+CEER: 1,16").code())
        .isEqualTo(16);
  }

  @ParameterizedTest
  @CsvSource({
    "ERROR, '', NOT_SUPPORTED",
    "CME_ERROR, 4, NOT_SUPPORTED",
    "CME_ERROR, incorrect parameters, NOT_SUPPORTED",
    "CME_ERROR, 14, NOT_NOW",
    "CME_ERROR, SIM busy, NOT_NOW",
    "CME_ERROR, 30, NOT_NOW",
    "CME_ERROR, no network service, NOT_NOW",
    "BUSY, '', NOT_NOW",
    "NO_CARRIER, '', FAILED"
  })
  void aRefusalIsOfTheCommandOrOnlyOfTheMoment(Result result, String detail, Reply reply) {
    assertThat(CallReports.reply(new Answer(result, List.of(), detail))).isEqualTo(reply);
  }

  private static Cause read(String... lines) {
    return CauseReport.read(new Answer(Result.OK, List.of(lines), ""));
  }
}
