package ecall.msd;

import static ecall.msd.Samples.HEX;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks the codec against Erlang/OTP's ASN.1 compiler, which shares no code with it. */
@Tag("outside")
class ErlangPeerTest {
  @TempDir private Path folder;

  private final Samples samples = new Samples(15722);
  private final List<String> cases = new ArrayList<>();
  private final List<Consumer<byte[]>> checks = new ArrayList<>();

  @Test
  void eachSideEncodesTheSameBitsAndDecodesTheOthers() throws Exception {
    for (int i = 0; i < 5000; i++) {
      Msd msd = samples.msd();
      bothWays(
          type(msd),
          ErlangTerms.message(msd),
          msd.encode(),
          theirs -> assertThat(Msd.decode(theirs)).isEqualTo(msd));
    }
    for (int i = 0; i < 1000; i++) {
      EuroNcapIncident incident = samples.euroNcap();
      bothWays(
          "'EuroNcap'",
          ErlangTerms.euroNcap(incident),
          incident.toAdditionalData().data(),
          theirs ->
              assertThat(EuroNcapIncident.from(AdditionalData.of("8.1", theirs)))
                  .contains(incident));
      EraGlonassData era = samples.eraGlonass();
      bothWays(
          "'EraGlonass" + era.format() + "'",
          ErlangTerms.eraGlonass(era),
          era.toAdditionalData().data(),
          theirs ->
              assertThat(EraGlonassData.from(AdditionalData.of("1.4." + era.format(), theirs)))
                  .contains(era));
    }
    askErlang(resource("MinimumSet.asn"));
  }

  @Test
  void decodesVersionOneFalseFlagsAndALaterEdition() throws Exception {
    for (int i = 0; i < 1000; i++) {
      addVersionOne();
      addLaterEdition();
      addLaterEdition();
    }
    // OPTIONAL has the bits of DEFAULT, and lets the encoder send a false.
    askErlang(
        resource("MinimumSet.asn").replace("--later", "").replace("DEFAULT FALSE", "OPTIONAL"));
  }

  private void addVersionOne() {
    Msd sample = samples.msd(2, 60);
    Set<Propulsion> listed = listedStores(sample);
    listed.remove(Propulsion.OTHER);
    Msd msd =
        sample.toBuilder()
            .propulsion(sample.propulsion().stream().filter(listed::contains).toList())
            .build();
    cases.add("{'Whole2011',#{edition=>1,content=>" + ErlangTerms.message(msd, listed) + "}}.");
    checks.add(
        theirs -> {
          assertThat(Msd.decode(theirs).version()).isEqualTo(1);
          assertThat(Msd.decode(theirs).toBuilder().version(2).build()).isEqualTo(msd);
        });
  }

  private void addLaterEdition() {
    Msd msd = samples.msd(samples.between(2, 3), 40);
    Set<Propulsion> listed = listedStores(msd);
    String term = ErlangTerms.message(msd, listed);
    term = term.replace("#{report", "#{" + sometimes(remark()) + "report");
    term = term.replace("counter", sometimes("altitude=>-400,") + sometimes(remark()) + "counter");
    term = term.replace("energy=>#{has", "energy=>#{" + sometimes("hasAMMONIA=>true,") + "has");
    VehicleType type = samples.rarely() ? VehicleType.UNKNOWN : msd.vehicleType();
    cases.add("{" + type(msd) + "," + term.replace("cat" + msd.vehicleType(), "cat" + type) + "}.");
    checks.add(
        theirs -> {
          assertThat(Msd.decode(theirs).vehicleType()).isEqualTo(type);
          assertThat(Msd.decode(theirs).toBuilder().vehicleType(msd.vehicleType()).build())
              .isEqualTo(msd);
        });
  }

  private Set<Propulsion> listedStores(Msd msd) {
    Set<Propulsion> listed = EnumSet.allOf(Propulsion.class);
    listed.removeIf(kind -> !msd.propulsion().contains(kind) && samples.rarely());
    return listed;
  }

  private String remark() {
    return "remark=>" + ErlangTerms.binary(samples.octets(samples.between(0, 12))) + ",";
  }

  private String sometimes(String text) {
    return samples.between(0, 1) == 0 ? text : "";
  }

  private static String type(Msd msd) {
    return msd.version() == 2 ? "{2,'Message2015'}" : "{3,'Message2020'}";
  }

  private void bothWays(String type, String term, byte[] ours, Consumer<byte[]> check) {
    cases.add("{" + type + "," + term + ",<<\"" + HEX.formatHex(ours) + "\">>}.");
    checks.add(check.andThen(theirs -> assertThat(ours).as(term).isEqualTo(theirs)));
  }

  private void askErlang(String schema) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("MinimumSet.asn"), schema);
    Files.writeString(folder.resolve("peer.escript"), resource("peer.escript"));
    Files.write(folder.resolve("cases.txt"), cases);
    Path log = folder.resolve("log.txt");
    Process erlang =
        new ProcessBuilder("escript", "peer.escript")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(erlang.waitFor(5, TimeUnit.MINUTES)).as("escript ends").isTrue();
    } finally {
      erlang.destroyForcibly();
    }
    assertThat(erlang.exitValue()).as(Files.readString(log)).isZero();
    List<String> answers = Files.readAllLines(folder.resolve("answers.txt"));
    assertThat(answers).hasSameSizeAs(checks);
    for (int i = 0; i < answers.size(); i++) {
      checks.get(i).accept(HEX.parseHex(answers.get(i)));
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ErlangPeerTest.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
