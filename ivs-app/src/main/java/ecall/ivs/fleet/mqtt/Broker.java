package ecall.ivs.fleet.mqtt;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a broker and log in. The files are read again for each connection, so a renewed
 * certificate needs no restart.
 *
 * @param caFile the authorities to trust; without it, those that Java trusts
 * @param certFile the client's certificate and any intermediate ones
 * @param keyFile its key; without it, the key is in {@code certFile}
 * @param alpn the protocol name to offer in the TLS handshake (RFC 7301), if the broker needs one
 * @param keepAlive how long a connection may be idle before it is tested
 * @param timeout how long to wait for each answer
 */
public record Broker(
    BrokerAddress address,
    @Nullable Path caFile,
    @Nullable Path certFile,
    @Nullable Path keyFile,
    @Nullable String username,
    @Nullable Path passwordFile,
    @Nullable String alpn,
    Duration keepAlive,
    Duration timeout) {

  public static final Duration DEFAULT_KEEP_ALIVE = Duration.ofSeconds(60);
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** A broker that asks for no login. */
  public static Broker at(String url) {
    return new Broker(
        BrokerAddress.parse(url),
        null,
        null,
        null,
        null,
        null,
        null,
        DEFAULT_KEEP_ALIVE,
        DEFAULT_TIMEOUT);
  }
}
