package ecall.vehicle.gnss;

import static ecall.vehicle.gnss.Nmea.decode;
import static ecall.vehicle.gnss.Nmea.lines;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecall.vehicle.gnss.Fix.Quality;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaDecoderTest {
  private static final String PLACE = "4830.0000,N,01115.0000,E";
  private static final String RMC = "GPRMC,101500.00,A," + PLACE + ",10.0,84.4,230326,,,A";
  private static final String GGA = "GPGGA,101500.00," + PLACE + ",1,08,0.9,545.4,M,46.9,M,,";

  @Test
  void sentencesOfOneMomentMakeOneFix() {
    List<Fix> fixes = decode(lines(GGA, "GPGSV,1,1,00", RMC));
    assertThat(fixes).hasSize(1);
    Fix fix = fixes.get(0);
    assertThat(List.of(fix.latitude(), fix.longitude())).containsExactly(48.5, 11.25);
    assertThat(fix.epochDay()).hasValue(day("2026-03-23"));
    assertThat(fix.timeOfDayMs()).hasValue(36_900_000);
    assertThat(fix.speedMetresPerSecond()).hasValueCloseTo(5.144, within(0.001));
    assertThat(fix.courseDegrees()).hasValue(84.4);
    assertThat(fix.accuracyMetres()).hasValue(9);
    assertThat(fix.altitudeMetres()).hasValue(545.4);
    assertThat(fix.satellites()).hasValue(8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GNRMC,101500,A,@,,,230326,,",
        "BDGGA,101500.000,@,4,12,,,M,,M,,",
        "GAGLL,@,101500.0,A,D",
        "GLGLL,@,,A",
        "GBGNS,101500.00,@,NNNA,07,1.1,,,,"
      })
  void anyTalkerAndPositionSentenceGivesAFix(String body) {
    assertThat(decode(lines(body.replace("@", PLACE))))
        .extracting(Fix::latitude)
        .containsExactly(48.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GPRMC,101500,V,@,,,230326,,",
        "GPRMC,101500,A,@,,,230326,,,N",
        "GPGGA,101500,@,0,00,,,M,,M,,",
        "GPGLL,@,101500,V,A",
        "GNGNS,101500,@,NNN,00,,,,,",
        "PGRMC,101500,A,@,,,230326,,",
        "GPRMC,101500,A,,,,,,,230326,,",
        "GPRMC,101500,A,0000.0000,N,00000.0000,E,,,230326,,",
        "GPRMC,101500,A,4830.0,,01115.0,E,,,230326,,",
        "GPRMC,101500,A,4875.0,N,01115.0,E,,,230326,,",
        "GPRMC,101500,A,9000.1,N,01115.0,E,,,230326,,",
        "GPRMC,101500,A,4830.0,N,18000.1,E,,,230326,,",
        "GPRMC,101500,A,-4830.0,N,1e3,E,,,230326,,"
      })
  void voidOrImpossiblePositionIsNoFix(String body) {
    assertThat(decode(lines(body.replace("@", PLACE)))).isEmpty();
  }

  @Test
  void gsaVtgGstAndZdaFillInWhatIsMissing() {
    String gll = "GPGLL," + PLACE + ",101500.00,A,A";
    String gsa = "GPGSA,A,3,04,05,09,12,,,,,,,,,2.5,1.3,2.1";
    Fix fix =
        decode(lines(gll, gsa, "GPVTG,54.7,T,,M,36.0,N,66.7,K,A", "GPZDA,101500,29,02,2028,,"))
            .get(0);
    assertThat(fix.accuracyMetres()).hasValue(13);
    assertThat(fix.courseDegrees()).hasValue(54.7);
    assertThat(fix.speedMetresPerSecond()).hasValueCloseTo(18.52, within(0.001));
    assertThat(fix.epochDay()).hasValue(day("2028-02-29"));
    assertThat(decode(lines(gll, gsa, "GPGST,101500.00,1,1,1,1,30,40,9")).get(0).accuracyMetres())
        .hasValue(100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GPVTG,54.7,T,,M,,N,90.0,K,A", "GPVTG,54.7,,,90.0"})
  void speedInKilometresAnHourAloneIsRead(String vtg) {
    assertThat(decode(lines(GGA, vtg)).get(0).speedMetresPerSecond())
        .hasValueCloseTo(25.0, within(0.001));
  }

  @Test
  void fixFromNoSatelliteIsAnEstimateWithoutAnAccuracy() {
    Fix fix = decode(lines(RMC, GGA.replace(",08,", ",00,"))).get(0);
    assertThat(fix.quality()).isEqualTo(Quality.ESTIMATED);
    assertThat(fix.accuracyMetres()).isEmpty();
  }

  @Test
  void deadReckoningSimulationAndContradictionAreTold() {
    assertThat(decode(lines(GGA.replace("E,1", "E,6"))).get(0).quality())
        .isEqualTo(Quality.ESTIMATED);
    assertThat(decode(lines(RMC, GGA.replace("E,1", "E,8"))).get(0).quality())
        .isEqualTo(Quality.ARTIFICIAL);
    assertThat(decode(lines(GGA, RMC.replace(",A,", ",V,"))).get(0).quality())
        .isEqualTo(Quality.ESTIMATED);
    assertThat(decode(lines("GLGGA,101500.00,,,,,0,,,,,,,,", GGA)).get(0).quality())
        .isEqualTo(Quality.MEASURED);
  }

  @Test
  void dateIsCarriedOverMidnightAndARecordingKeepsItsOwn() {
    String text =
        lines(
            RMC.replace("101500", "235959").replace("230326", "311299"),
            GGA.replace("101500", "235960"),
            GGA.replace("101500", "000000"));
    assertThat(decode(text))
        .extracting(fix -> fix.epochDay().getAsInt())
        .containsExactly(day("1999-12-31"), day("1999-12-31"), day("2000-01-01"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2303-1", "310226", "000000", "23032", ""})
  void impossibleDateCostsOnlyTheDate(String date) {
    assertThat(decode(lines(RMC.replace("230326", date))).get(0).epochDay()).isEmpty();
  }

  @Test
  void repeatIsNoNewFixButAMoveWithinOneSecondIs() {
    assertThat(decode(lines(RMC, GGA, RMC, GGA))).hasSize(1);
    assertThat(decode(lines(RMC, GGA, RMC.replace("4830.0000", "4830.0020")))).hasSize(2);
  }

  @Test
  void garbledSentencesAreCountedAndCommentsAreNot() {
    String good = lines(RMC);
    String text =
        good.replace("4830", "4831")
            + good.substring(0, 30)
            + lines("GPTXT," + "x".repeat(500))
            + ("# " + lines(GGA.replace("4830", "1000")))
            + ("12:00:01 " + good.strip());
    List<Fix> fixes = new ArrayList<>();
    NmeaDecoder decoder = new NmeaDecoder(fixes::add);
    decoder.feed(text.getBytes(ISO_8859_1), 0, text.length());
    decoder.finish();
    assertThat(fixes).extracting(Fix::latitude).containsExactly(48.5);
    assertThat(List.of(decoder.sentences(), decoder.garbled())).containsExactly(1L, 3L);
  }

  @Test
  void checksumMayBeMissingOnlyFromAReceiverThatNeverSendsOne() {
    String bare = "$" + GGA.replace("101500", "101501") + "\n$" + GGA.replace("101500", "101502");
    assertThat(decode(bare)).extracting(f -> f.timeOfDayMs().getAsInt()).containsOnly(36_902_000);
    assertThat(decode(lines(GGA) + bare)).hasSize(1);
  }

  @Property(seed = "2", tries = 300)
  void anyPlaceOnEarthKeepsItsSignAndValue(
      @ForAll @DoubleRange(min = -90, max = 90) @Scale(6) double latitude,
      @ForAll @DoubleRange(min = -180, max = 180) @Scale(6) double longitude) {
    List<Fix> fixes = decode(lines(RMC.replace(PLACE, Nmea.place(latitude, longitude))));
    assertThat(fixes).hasSize(latitude == 0 && longitude == 0 ? 0 : 1);
    for (Fix fix : fixes) {
      assertThat(fix.latitude()).isCloseTo(latitude, within(1e-7));
      assertThat(fix.longitude()).isCloseTo(longitude, within(1e-7));
    }
  }

  @Property(seed = "3", tries = 200)
  void binaryBetweenSentencesAndAnySplitChangeNothing(@ForAll Random random) {
    StringBuilder clean = new StringBuilder();
    List<Fix> fixes = new ArrayList<>();
    NmeaDecoder decoder = new NmeaDecoder(fixes::add);
    for (int i = 0; i < 10; i++) {
      String line = lines(RMC.replace("101500", "10150" + i));
      clean.append(line);
      byte[] noise = new byte[random.nextInt(100)];
      random.nextBytes(noise);
      byte[] bytes = (new String(noise, ISO_8859_1) + '\0' + line).getBytes(ISO_8859_1);
      int split = random.nextInt(bytes.length);
      decoder.feed(bytes, 0, split);
      decoder.feed(bytes, split, bytes.length - split);
    }
    decoder.finish();
    assertThat(fixes).hasSize(10).isEqualTo(decode(clean.toString()));
  }

  @Property(seed = "4", tries = 1000)
  void damagedFieldsNeverGiveAnImpossibleValue(@ForAll Random random) {
    char[] text = (RMC + "\n" + GGA + "\nGPZDA,101500,01,02,2026,,").toCharArray();
    for (int i = random.nextInt(6); i >= 0; i--) {
      text[random.nextInt(text.length)] = "0699,.-SW".charAt(random.nextInt(9));
    }
    NmeaFuzzer.fuzzerTestOneInput(new String(text).getBytes(ISO_8859_1));
  }

  private static int day(String date) {
    return (int) LocalDate.parse(date).toEpochDay();
  }
}
