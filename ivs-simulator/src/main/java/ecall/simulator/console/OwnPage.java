package ecall.simulator.console;

import com.sun.net.httpserver.Headers;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps other sites' pages, in the same browser, from working or reading the bench. */
final class OwnPage {
  // Any port, since an SSH tunnel may use another. A name that was rebound to loopback fails here.
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "(127\\.0\\.0\\.1|localhost|\\[::1])(:[0-9]{1,5})?", Pattern.CASE_INSENSITIVE);

  private OwnPage() {}

  /** A browser names the origin of each POST. A request with none is a page load, or a script's. */
  static boolean sent(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    return hosts.size() == 1
        && LOOPBACK.matcher(hosts.get(0)).matches()
        && headers.getOrDefault("Origin", List.of()).stream()
            .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase);
  }
}
