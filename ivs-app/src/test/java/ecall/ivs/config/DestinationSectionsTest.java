package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.call.Destinations;
import ecall.ivs.call.Destinations.Service;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationSectionsTest {
  private static final String GOOD =
      """
      [vehicle]
      vin = "ECALLEXAMPLE02020"
      type = "M1"
      [call]
      mode = "live"
      test_number = "030 1234-56"
      [modem]
      device = "modem"
      [fleet]
      broker = "tcp://127.0.0.1:1883"
      unit = "van-17"
      share = "incidents"
      [service]
      number = "+44 1632 960777"
      answer_within = "7s"
      caller_id = "+15550100"
      """;

  @TempDir Path folder;

  private UnitConfig load(String text) throws Exception {
    return UnitConfig.load(Files.writeString(folder.resolve("ivs.toml"), text));
  }

  @Test
  void numbersAreReadAsPeopleWriteThem() throws Exception {
    assertThat(load(GOOD).destinations())
        .isEqualTo(
            new Destinations(
                "030123456", new Service("+441632960777", Duration.ofSeconds(7), "+15550100")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +44 1632 960777 | 112          | service.number: 112 is an emergency number
          +44 1632 960777 | +9-1-1       | service.number: +911 is an emergency number
          +44 1632 960777 | 123;+CFUN=0  | is not a number
          7s              | 61s          | service.answer_within: must be from
          7s              | 4s           | service.answer_within: must be from
          incidents       | status       | share = "incidents"
          broker          | brokre       | share = "incidents"
          caller_id       | callerid     | caller_id
          """)
  void aMistakeInEitherTableLeavesTheServiceOut(String good, String bad, String message)
      throws Exception {
    UnitConfig config = load(GOOD.replace(good, bad));
    assertThat(config.destinations().service()).isNull();
    assertThat(config.takeProblems().toString()).contains(message);
  }

  @Test
  void anEmergencyNumberIsNoTestNumber() throws Exception {
    UnitConfig config = load(GOOD.replace("030 1234-56", "110"));
    assertThat(config.destinations().testNumber()).isNull();
    assertThat(config.takeProblems().toString())
        .contains("call.test_number: 110 is an emergency number");
  }

  @Test
  void onlyALiveUnitIsWarnedOfAdditionalDataAndOfALongT9() throws Exception {
    String text =
        GOOD.replace("[modem]", "t9 = \"61m\"\n[msd]\nadditional_data = \"euro-ncap\"\n[modem]");
    assertThat(load(text).takeProblems().toString())
        .contains("warning: call.t9", "warning: msd.additional_data");
    assertThat(load(text.replace("live", "test")).takeProblems().toString())
        .doesNotContain("t9", "Article 6(8)");
  }
}
