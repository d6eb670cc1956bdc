package ecall.ivs.fleet.mqtt;

import java.net.Socket;
import java.nio.file.Path;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import javax.net.ssl.X509ExtendedKeyManager;
import org.jspecify.annotations.Nullable;

/** The client's one certificate, or none. It notes whether the broker asked for it. */
final class ClientIdentity extends X509ExtendedKeyManager {
  private static final String ALIAS = "client";

  private final List<X509Certificate> chain;
  private final @Nullable PrivateKey key;
  private volatile boolean asked;

  ClientIdentity(Broker broker) throws LinkException {
    Path certFile = broker.certFile();
    if (certFile == null) {
      chain = List.of();
      key = null;
    } else {
      chain = Pem.certificates(certFile);
      Path keyFile = broker.keyFile() != null ? broker.keyFile() : certFile;
      key = Pem.key(keyFile, chain.get(0).getPublicKey());
    }
  }

  /** The client's own certificate, if it has one. */
  @Nullable X509Certificate certificate() {
    return chain.isEmpty() ? null : chain.get(0);
  }

  boolean wasAsked() {
    return asked;
  }

  // Send the certificate even if the broker names other issuers, so that it says why it refuses.
  @Override
  public @Nullable String chooseClientAlias(String[] types, Principal[] issuers, Socket socket) {
    asked = true;
    return key != null && Arrays.asList(types).contains(key.getAlgorithm()) ? ALIAS : null;
  }

  @Override
  public String[] getClientAliases(String type, Principal[] issuers) {
    return new String[] {ALIAS};
  }

  @Override
  public X509Certificate[] getCertificateChain(String alias) {
    return chain.toArray(new X509Certificate[0]);
  }

  @Override
  public @Nullable PrivateKey getPrivateKey(String alias) {
    return key;
  }

  @Override
  public @Nullable String chooseServerAlias(String type, Principal[] issuers, Socket socket) {
    return null;
  }

  @Override
  public String[] getServerAliases(String type, Principal[] issuers) {
    return new String[0];
  }
}
