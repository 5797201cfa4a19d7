package io.dasddp.core.internal.policy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256 over a sequence of numbers and texts. Stored policies depend on exactly these bytes. */
final class Digest {
  private final MessageDigest sha;
  private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES);

  Digest() {
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  void add(double... numbers) {
    for (double number : numbers) {
      sha.update(buffer.putDouble(0, number + 0.0).array());
    }
  }

  void add(String text) {
    add(text.length());
    sha.update(text.getBytes(StandardCharsets.UTF_8));
  }

  String hex() {
    return HexFormat.of().formatHex(sha.digest());
  }
}
