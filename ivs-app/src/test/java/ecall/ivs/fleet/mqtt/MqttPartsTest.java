package ecall.ivs.fleet.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MqttPartsTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "ssl://broker.example, ssl://broker.example:8883, false",
    "' MQTTS://IOT.Example:443/ ', ssl://iot.example:443, false",
    "mqtt://localhost, tcp://localhost:1883, false",
    "tcp://[::1]:1884, tcp://[::1]:1884, false",
    "tcp://127.0.0.2, tcp://127.0.0.2:1883, false",
    "tcp://127.0.0.1.example, tcp://127.0.0.1.example:1883, true",
    "tcp://127.999.0.1, tcp://127.999.0.1:1883, true",
    "tcp://[2001:db8::1], tcp://[2001:db8::1]:1883, true"
  })
  void addressesAreReadAsPeopleWriteThem(String written, String meant, boolean exposed) {
    assertThat(BrokerAddress.parse(written)).hasToString(meant);
    assertThat(BrokerAddress.parse(written).exposed()).isEqualTo(exposed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "host:1883",
        "ws://host",
        "ssl://",
        "ssl://host:0",
        "ssl://host:99999",
        "ssl://host/path",
        "ssl://::1",
        "ssl://me:secret@host"
      })
  void aWrongAddressIsRefusedAndNotRepeated(String written) {
    assertThatThrownBy(() -> BrokerAddress.parse(written))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageNotContaining("secret");
  }

  @Test
  void pausesDoubleUpToTheLimitAndSpread() {
    Backoff backoff = new Backoff(1000, new Random(1));
    for (long ceiling : new long[] {1000, 2000, 4000, 8000, 16_000, 32_000, 60_000, 60_000}) {
      assertThat(backoff.nextMs(Backoff.IDLE_LIMIT_MS)).isBetween(ceiling / 4, ceiling);
    }
    assertThat(LongStream.range(0, 100).map(i -> backoff.nextMs(8000) / 1000).distinct())
        .containsExactlyInAnyOrder(2L, 3L, 4L, 5L, 6L, 7L);
    backoff.reset();
    assertThat(backoff.nextMs(8000)).isLessThanOrEqualTo(1000);
  }

  @Test
  void aLongMessageIsCutAndTheNextPacketIsWhole() throws IOException {
    assertThat(
            HexFormat.of()
                .formatHex(packets("308001" + "000161" + "07".repeat(125) + "d000").readNBytes(12)))
        .isEqualTo("3008000161" + "0707070707" + "d000");
  }

  @Test
  void anAnswerThatClaimsMegabytesIsRefusedUnread() {
    assertThatThrownBy(() -> packets("20ffffff7f").read()).hasMessageContaining("not MQTT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RSA", "EC", "Ed25519"})
  void aKeyIsReadOnlyWithItsOwnCertificate(String algorithm) throws Exception {
    KeyPair pair = pair(algorithm);
    Path file = pem("PRIVATE KEY", pair.getPrivate().getEncoded());
    assertThat(Pem.key(file, pair.getPublic())).isEqualTo(pair.getPrivate());
    assertThatThrownBy(() -> Pem.key(file, pair(algorithm).getPublic()))
        .hasMessageContaining("not the client certificate's key");
  }

  @ParameterizedTest
  @CsvSource({"RSA, 26", "EC, 28"})
  void aTraditionalKeyIsRead(String algorithm, int wrapperOctets) throws Exception {
    KeyPair pair = pair(algorithm);
    byte[] pkcs8 = pair.getPrivate().getEncoded();
    Path file =
        pem(algorithm + " PRIVATE KEY", Arrays.copyOfRange(pkcs8, wrapperOctets, pkcs8.length));
    assertThat(Pem.key(file, pair.getPublic())).isEqualTo(pair.getPrivate());
  }

  @Test
  void aFileThatCannotServeSaysWhy() throws Exception {
    Path encrypted = pem("ENCRYPTED PRIVATE KEY", new byte[9]);
    assertThatThrownBy(() -> Pem.key(encrypted, pair("EC").getPublic()))
        .hasMessageContaining("is encrypted");
    assertThatThrownBy(() -> Pem.certificates(encrypted)).hasMessageContaining("has no line");
    assertThatThrownBy(() -> Pem.certificates(pem("CERTIFICATE", new byte[9])))
        .hasMessageContaining("is damaged");
    assertThatThrownBy(() -> Login.password(encrypted)).hasMessageContaining("on one line");
  }

  private static PacketStream packets(String hex) {
    return new PacketStream(new ByteArrayInputStream(HexFormat.of().parseHex(hex)), 8);
  }

  private static KeyPair pair(String algorithm) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
    generator.initialize(algorithm.equals("RSA") ? 1024 : algorithm.equals("EC") ? 256 : 255);
    return generator.generateKeyPair();
  }

  private Path pem(String label, byte[] der) throws IOException {
    String block =
        "-----BEGIN %s-----\r\n%s\r\n-----END %1$s-----"
            .formatted(label, Base64.getMimeEncoder().encodeToString(der));
    return Files.writeString(
        Files.createTempFile(folder, "", ".pem"), "\uFEFFBag Attributes\r\n" + block);
  }
}
