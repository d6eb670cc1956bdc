package ecall.ivs.fleet.mqtt;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.net.ssl.CertPathTrustManagerParameters;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** One TLS handshake, and the cause of its failure in plain words. Loaded only for ssl://. */
final class Tls {
  // No release is older, so a clock before this has not been set.
  private static final Instant EARLIEST = Instant.parse("2026-01-01T00:00:00Z");
  private static final String ALERT = "Received fatal alert: ";

  private final Broker broker;
  private final Instant now;
  private final ClientIdentity identity;
  private final SSLContext context;

  /** The date is a parameter because GNSS may know it when the system's clock does not. */
  Tls(Broker broker, long utcMs) throws LinkException {
    this.broker = broker;
    now = Instant.ofEpochMilli(utcMs);
    identity = new ClientIdentity(broker);
    try {
      X509Certificate own = identity.certificate();
      if (own != null) {
        own.checkValidity(Date.from(now));
      }
      var rules = new PKIXBuilderParameters(anchors(broker.caFile()), null);
      rules.setRevocationEnabled(false);
      rules.setDate(Date.from(now));
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(new CertPathTrustManagerParameters(rules));
      context = SSLContext.getInstance("TLS");
      context.init(new KeyManager[] {identity}, trust.getTrustManagers(), null);
    } catch (GeneralSecurityException e) {
      LinkException dates = wrongDates(e, "the client certificate " + broker.certFile());
      throw dates != null ? dates : LinkException.refused("cannot set up TLS: " + e.getMessage());
    }
  }

  private static Set<TrustAnchor> anchors(@Nullable Path caFile)
      throws LinkException, GeneralSecurityException {
    Set<TrustAnchor> anchors = new HashSet<>();
    for (X509Certificate ca : caFile != null ? Pem.certificates(caFile) : javasAuthorities()) {
      anchors.add(new TrustAnchor(ca, null));
    }
    return anchors;
  }

  private static List<X509Certificate> javasAuthorities() throws GeneralSecurityException {
    TrustManagerFactory system = TrustManagerFactory.getInstance("PKIX");
    system.init((KeyStore) null);
    return List.of(((X509TrustManager) system.getTrustManagers()[0]).getAcceptedIssuers());
  }

  Socket handshake(Socket tcp) throws IOException {
    BrokerAddress address = broker.address();
    var socket =
        (SSLSocket)
            context.getSocketFactory().createSocket(tcp, address.host(), address.port(), true);
    SSLParameters parameters = socket.getSSLParameters();
    parameters.setProtocols(new String[] {"TLSv1.3", "TLSv1.2"});
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    if (broker.alpn() != null) {
      parameters.setApplicationProtocols(new String[] {broker.alpn()});
    }
    socket.setSSLParameters(parameters);
    socket.startHandshake();
    return socket;
  }

  /** Names a failure before the login. TLS 1.3 refuses a client only after the handshake. */
  LinkException explain(IOException failure) {
    LinkException dates = wrongDates(failure, "the broker's certificate");
    if (dates != null) {
      return dates;
    }
    CertificateException rejected = find(failure, CertificateException.class);
    if (rejected != null) {
      return LinkException.refused("the broker's certificate " + flaw(rejected));
    }
    String message = String.valueOf(failure.getMessage());
    if (message.endsWith(ALERT + "no_application_protocol")) {
      return LinkException.refused("the broker does not know the ALPN name " + broker.alpn());
    }
    int alert = message.indexOf(ALERT);
    if (alert >= 0 && !message.endsWith("internal_error")) {
      return LinkException.refused(refusal() + ": " + message.substring(alert + ALERT.length()));
    }
    if (identity.wasAsked()) {
      return new LinkException(LinkException.Kind.HUNG_UP, refusal() + ": it hung up");
    }
    if (message.contains("unrecognized SSL message")) {
      return new LinkException(
          LinkException.Kind.HUNG_UP, broker.address() + " does not speak TLS: check the port");
    }
    return LinkException.outage(broker.address() + " closed the connection before the login");
  }

  private String refusal() {
    if (!identity.wasAsked()) {
      return "the broker refused the TLS handshake";
    }
    return identity.certificate() == null
        ? "the broker wants a client certificate"
        : "the broker refused the client certificate";
  }

  private String flaw(CertificateException rejected) {
    CertPathValidatorException invalid = find(rejected, CertPathValidatorException.class);
    if (invalid != null) {
      return "is not valid: " + invalid.getMessage();
    }
    if (find(rejected, CertPathBuilderException.class) != null) {
      Path caFile = broker.caFile();
      return "is from an unknown CA, not from one "
          + (caFile != null ? "in " + caFile : "that Java trusts");
    }
    // Only the host name check throws this very class. Its text may quote the peer: leave it out.
    return rejected.getClass() == CertificateException.class
        ? "is not for the name " + broker.address().host()
        : "is not fit for a TLS server";
  }

  private @Nullable LinkException wrongDates(Throwable failure, String whose) {
    String clock = "the clock says " + Instant.ofEpochSecond(now.getEpochSecond());
    if (find(failure, CertificateExpiredException.class) != null) {
      return LinkException.refused(whose + " has expired; " + clock);
    }
    if (find(failure, CertificateNotYetValidException.class) == null) {
      return null;
    }
    return now.isBefore(EARLIEST)
        ? LinkException.outage("TLS waits for the date; " + clock)
        : LinkException.refused(whose + " is not valid yet; " + clock);
  }

  private static <T> @Nullable T find(Throwable failure, Class<T> type) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (type.isInstance(cause)) {
        return type.cast(cause);
      }
    }
    return null;
  }
}
