package ecall.ivs.fleet.mqtt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** Certificates and keys in PEM files (RFC 7468), in the forms that openssl writes. */
final class Pem {
  private static final String BEGIN = "-----BEGIN ";

  private record Block(String label, String text) {
    byte[] der() {
      return Base64.getMimeDecoder().decode(text);
    }
  }

  private Pem() {}

  /** Every certificate in the file, in order; at least one. */
  static List<X509Certificate> certificates(Path file) throws LinkException {
    List<X509Certificate> found = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (Block block : blocks(file)) {
        if (block.label().endsWith("CERTIFICATE")) {
          var der = new ByteArrayInputStream(block.der());
          found.add((X509Certificate) factory.generateCertificate(der));
        }
      }
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw LinkException.refused(file + ": certificate " + (found.size() + 1) + " is damaged");
    }
    if (found.isEmpty()) {
      throw LinkException.refused(file + " has no line " + BEGIN + "CERTIFICATE-----");
    }
    return found;
  }

  /** The file's private key, which must be the other half of {@code certified}. */
  static PrivateKey key(Path file, PublicKey certified) throws LinkException {
    for (Block block : blocks(file)) {
      if (!block.label().endsWith("PRIVATE KEY")) {
        continue;
      }
      if (block.label().startsWith("ENCRYPTED") || block.text().contains("Proc-Type:")) {
        throw LinkException.refused(
            file + " is encrypted: write it without a pass phrase, with 'openssl pkey'");
      }
      try {
        byte[] der =
            block.label().equals("PRIVATE KEY") ? block.der() : pkcs8(block.der(), certified);
        PrivateKey key =
            KeyFactory.getInstance(certified.getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(der));
        if (arePair(key, certified)) {
          return key;
        }
      } catch (GeneralSecurityException | IllegalArgumentException e) {
        // The same advice serves, and the error's text might quote the key.
      }
      throw LinkException.refused(file + " is damaged, or is not the client certificate's key");
    }
    throw LinkException.refused(file + " has no line " + BEGIN + "PRIVATE KEY-----");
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

  private static List<Block> blocks(Path file) throws LinkException {
    String text = CredentialFile.read(file);
    List<Block> blocks = new ArrayList<>();
    for (int at = text.indexOf(BEGIN); at >= 0; ) {
      int labelEnd = text.indexOf("-----", at + BEGIN.length());
      int end = labelEnd < 0 ? -1 : text.indexOf("-----END ", labelEnd + 5);
      if (end < 0) {
        throw LinkException.refused(file + " is cut short: a BEGIN line has no END line");
      }
      blocks.add(
          new Block(
              text.substring(at + BEGIN.length(), labelEnd), text.substring(labelEnd + 5, end)));
      at = text.indexOf(BEGIN, end);
    }
    return blocks;
  }
}
