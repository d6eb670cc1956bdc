package ecall.ivs.modem;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.at.Answer;
import ecall.ivs.line.Listing;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallReportsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "+CLCC: 2,0,0,1,0,\"\",128 | ALERTING",
        "+CLCC: 2,0,0,,0,\"\",128 | UNKNOWN",
        "+CLCC: 2,,0,1,0,\"\",128 | UNKNOWN",
        "+CLCC: 2,0,0 | ACTIVE"
      })
  void aDataBearerDoesNotPassForAConnectedCallEvenIfItsLineIsGarbled(
      String first, Listing.State state) {
    var answer = new Answer(Answer.Result.OK, List.of(first, "+CLCC: 1,0,3,0,0,\"112\",129"), "");
    assertThat(CallReports.listing(answer, "112"::equals).state()).isEqualTo(state);
  }
}
