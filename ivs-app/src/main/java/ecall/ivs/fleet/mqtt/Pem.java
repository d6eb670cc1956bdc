package ecall.ivs.fleet.mqtt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Certificates and keys in PEM files (RFC 7468), in the forms that openssl writes. */
final class Pem {
  private static final String BEGIN = "-----BEGIN ";

  // The body ends at the first hyphen: that of END, or of an encrypted key's "Proc-Type:".
  private static final Pattern KEY =
      Pattern.compile(BEGIN + "([A-Z0-9 ]{0,20})PRIVATE KEY-----([^-]*+)");
  private static final Pattern OTHER_BLOCK =
      Pattern.compile("-----(BEGIN|END) (?![A-Z0-9 ]{0,20}CERTIFICATE-----)");

  private Pem() {}

  /** Every certificate in the file, in order; at least one. */
  static List<X509Certificate> certificates(Path file) throws LinkException {
    // Java skips text between blocks, but takes every block for a certificate, and needs each
    // BEGIN at the start of a line. So other blocks, such as a key, are made plain text.
    String text = OTHER_BLOCK.matcher(CredentialFile.read(file)).replaceAll("");
    if (!text.contains(BEGIN)) {
      throw LinkException.refused(file + " has no line " + BEGIN + "CERTIFICATE-----");
    }
    String lines = text.lines().map(String::strip).collect(joining("\n", "\n", "\n"));
    List<X509Certificate> found = new ArrayList<>();
    try {
      var in = new ByteArrayInputStream(lines.getBytes(US_ASCII));
      for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        found.add((X509Certificate) each);
      }
    } catch (GeneralSecurityException e) {
      found.clear();
    }
    if (found.isEmpty()) {
      throw LinkException.refused(file + " has a certificate that is damaged or cut short");
    }
    return found;
  }

  /** The file's private key, which must be the other half of {@code certified}. */
  static PrivateKey key(Path file, PublicKey certified) throws LinkException {
    Matcher block = KEY.matcher(CredentialFile.read(file));
    if (!block.find()) {
      throw LinkException.refused(file + " has no line " + BEGIN + "PRIVATE KEY-----");
    }
    if (block.group(1).startsWith("ENCRYPTED") || block.group(2).strip().equals("Proc")) {
      throw LinkException.refused(
          file + " is encrypted: write it without a pass phrase, with 'openssl pkey'");
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(block.group(2));
      var spec = new PKCS8EncodedKeySpec(block.group(1).isEmpty() ? der : pkcs8(der, certified));
      PrivateKey key = KeyFactory.getInstance(certified.getAlgorithm()).generatePrivate(spec);
      if (arePair(key, certified)) {
        return key;
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      // The same advice serves, and the error's text might quote the key.
    }
    throw LinkException.refused(file + " is damaged, or is not the client certificate's key");
  }

  private static boolean arePair(PrivateKey key, PublicKey certified)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (certified.getAlgorithm()) {
              case "RSA" -> "SHA256withRSA";
              case "EC" -> "SHA256withECDSA";
              default -> certified.getAlgorithm();
            });
    signature.initSign(key);
    signature.update((byte) 0);
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    signature.update((byte) 0);
    return signature.verify(signed);
  }

  // Java reads only PKCS #8 (RFC 5208): a version, an algorithm, and the traditional RSA or EC key.
  // The algorithm, with its curve, is the first element of the certificate's public key.
  private static byte[] pkcs8(byte[] traditional, PublicKey certified) {
    byte[] info = certified.getEncoded();
    int start = info[1] >= 0 ? 2 : 2 + (info[1] & 0x7F);
    var content = new ByteArrayOutputStream();
    content.writeBytes(new byte[] {0x02, 1, 0});
    content.writeBytes(Arrays.copyOfRange(info, start, start + 2 + info[start + 1]));
    content.writeBytes(element(0x04, traditional));
    return element(0x30, content.toByteArray());
  }

  private static byte[] element(int tag, byte[] content) {
    var out = new ByteArrayOutputStream();
    out.write(tag);
    if (content.length > 0xFF) {
      out.write(0x82);
      out.write(content.length >> 8);
    } else if (content.length > 0x7F) {
      out.write(0x81);
    }
    out.write(content.length);
    out.writeBytes(content);
    return out.toByteArray();
  }
}
