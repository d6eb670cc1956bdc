package ecall.simulator.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import ecall.simulator.bench.Devices;
import ecall.simulator.car.DemoWiring;
import ecall.simulator.car.Impact;
import ecall.simulator.module.Dialect;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
  @AutoClose private final Devices devices = new Devices(Dialect.STANDARD, new DemoWiring());
  @AutoClose private final Console console = new Console(0, devices, null);
  private final URI address = URI.create(console.address());
  private final String ownHost = "Host: " + address.getAuthority();

  ConsoleTest() throws IOException {}

  @Test
  void thePageComesWithAPolicyThatLoadsNothingFromOutside() throws IOException {
    assertThat(send("GET /", ownHost, ""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'self'", "require-trusted-types-for", "<title>ivs test bench");
  }

  @Test
  void anActionFromTheOwnPageIsDoneAndShowsInTheState() throws IOException {
    String headers = ownHost + "\r\nOrigin: http://" + address.getAuthority();
    assertThat(send("POST /actions/crash", headers, "left")).startsWith("HTTP/1.1 200");

    JsonObject state = JsonParser.parseString(body("GET /state?after=0")).getAsJsonObject();

    assertThat(devices.car().cabin().impact()).isEqualTo(Impact.LEFT);
    assertThat(state.getAsJsonObject("car").get("impact").getAsString()).isEqualTo("left");
    assertThat(state.get("timeline").toString()).contains("Crash from the left");
    assertThat(body("GET /state?after=1")).contains("\"timeline\":[]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: other.invalid",
        "Host: 127.0.0.1.other.invalid",
        "Host: localhost\r\nHost: other.invalid",
        "Host: localhost\r\nOrigin: http://other.invalid",
        "Host: localhost:1\r\nOrigin: http://localhost:2",
        "Host: localhost\r\nOrigin: null",
        "Accept: */*"
      })
  void aForeignHostOrOriginCanNeitherActNorRead(String headers) throws IOException {
    assertThat(send("POST /actions/crash", headers, "front")).startsWith("HTTP/1.1 403");
    assertThat(send("GET /state", headers, "")).startsWith("HTTP/1.1 403");
    assertThat(devices.car().cabin().impact()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "GET /actions/crash, '', 405, Use POST",
    "POST /actions/crash, sideways, 400, 'front, rear'",
    "POST /actions/fly, '', 400, no such action",
    "POST /actions/fasten, 9, 409, no seat 9",
    "POST /actions/clear-down, '', 409, No call is connected",
    "POST /actions/power, off, 409, --devices-only",
    "GET /state?after=x, '', 400, after=N",
    "GET /Console.class, '', 404, no such page",
    "GET /../bench/demo.toml, '', 404, no such page"
  })
  void aRequestThatCannotBeServedIsToldWhy(String request, String value, int status, String why)
      throws IOException {
    assertThat(send(request, ownHost, value)).startsWith("HTTP/1.1 " + status).contains(why);
  }

  @Test
  void aValueOverTheLimitIsRefused() throws IOException {
    assertThat(send("POST /actions/crash", ownHost, "front" + " ".repeat(96))).contains(" 413 ");
  }

  @Test
  void theTimelineIsSavedAsOneJsonObjectALine() throws IOException {
    send("POST /actions/park", ownHost, "");
    send("POST /actions/country", ownHost, "japan");

    assertThat(body("GET /timeline.jsonl").lines())
        .map(line -> JsonParser.parseString(line).getAsJsonObject().get("text").getAsString())
        .containsExactly("Parks", "The car is in Japan");
  }

  private String body(String request) throws IOException {
    return send(request, ownHost, "").split("\r\n\r\n", 2)[1];
  }

  // By hand, because HttpClient lets no caller set Host.
  private String send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String head = request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n";
      String whole = head + "Content-Length: " + body.length() + "\r\n\r\n" + body;
      socket.getOutputStream().write(whole.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
