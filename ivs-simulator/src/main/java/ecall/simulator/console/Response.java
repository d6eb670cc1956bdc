package ecall.simulator.console;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An answer of the console's server. All of them are UTF-8 text. */
record Response(int status, String type, String body) {
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  // Trusted Types makes the browser refuse any script that would treat text as markup.
  private static final String POLICY =
      "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'";

  static Response text(int status, String text) {
    return new Response(status, "text/plain", text + "\n");
  }

  /** One of the page's files. */
  static Response file(String name) throws IOException {
    String type = TYPES.get(name.replaceFirst("^[a-z]+\\.", ""));
    try (InputStream in = type == null ? null : Response.class.getResourceAsStream(name)) {
      if (type == null || in == null) {
        return text(404, "There is no such page.");
      }
      return new Response(200, type, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  void send(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", type + "; charset=utf-8");
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
      boolean empty = bytes.length == 0 || exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(status, empty ? -1 : bytes.length);
      if (!empty) {
        exchange.getResponseBody().write(bytes);
      }
    }
  }
}
