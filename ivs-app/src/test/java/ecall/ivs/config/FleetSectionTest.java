package ecall.ivs.config;

import static org.assertj.core.api.Assertions.assertThat;

import ecall.ivs.config.table.Problems;
import ecall.ivs.config.table.Table;
import ecall.ivs.fleet.FleetSettings;
import ecall.ivs.fleet.Share;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetSectionTest {
  private static final String GOOD =
      "[fleet]\nbroker='ssl://b.example'\nunit='van-17'\nshare='status'\n";

  @TempDir private Path folder;
  private final Problems problems = new Problems();

  @Test
  void threeKeysAreEnough() {
    assertThat(FleetSection.read(root(GOOD)))
        .isEqualTo(FleetSettings.of("ssl://b.example:8883", "van-17", Share.STATUS));
    assertThat(FleetSection.read(root(""))).isNull();
    assertThat(problems.take()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      share='status' | #                              | fleet.share: is missing
      van-17         | a/b                            | fleet.unit: must not hold /
      van-17         | a+                             | fleet.unit: must not hold +
      van-17         | a#                             | fleet.unit: must not hold #
      ssl:           | tcp:                           | allow_plain_tcp = true
      ssl://b        | ssl://me:pw@b                  | fleet.broker: must hold no login
      [fleet]        | [fleet];key_file='k'           | fleet.cert_file: is missing
      [fleet]        | [fleet];password_file='p'      | fleet.username: is missing
      [fleet]        | [fleet];alpn='a, b'            | fleet.alpn: must be one protocol name
      [fleet]        | [fleet];password='p'           | password_file
      ssl://b.example' | tcp://localhost';ca_file='c' | fleet.ca_file: needs a broker
      """)
  void aMistakeLeavesTheLinkOut(String right, String wrong, String message) {
    assertThat(FleetSection.read(root(GOOD.replace(right, wrong.replace(';', '\n'))))).isNull();
    assertThat(problems.take()).singleElement().asString().contains(message);
  }

  @Test
  void plainTcpCanBeAllowedByName() {
    assertThat(FleetSection.read(root(GOOD.replace("ssl:", "tcp:") + "allow_plain_tcp=true")))
        .isNotNull();
  }

  @Test
  void aHostedBrokersSettingsAreRead() {
    FleetSettings fleet = FleetSection.read(root(GOOD + "alpn='mqtt'\nretain_status=false"));
    assertThat(fleet.broker().alpn()).isEqualTo("mqtt");
    assertThat(fleet.retainStatus()).isFalse();
  }

  @Test
  void checkNamesAFileThatIsMissing() {
    Table root = root(GOOD + "ca_file='ca.pem'");
    FleetSection.checkFiles(root, FleetSection.read(root).broker());
    assertThat(problems.take())
        .singleElement()
        .asString()
        .contains("5", "fleet.ca_file: " + folder.resolve("ca.pem") + " does not exist");
  }

  private Table root(String text) {
    return Table.parse(folder.resolve("ivs.toml"), text, problems);
  }
}
