package io.pacvar.server.security;

import java.security.Provider;
import java.util.Locale;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for BouncyCastle's provider, from which Milo takes the algorithms of
 * Aes256_Sha256_RsaPss. That takes long to load, so it is loaded when an algorithm is first missed
 * among the JDK's own.
 */
final class LazyCryptoProvider extends Provider {
  private static final long serialVersionUID = 1L;

  private static final class Loaded {
    static final Provider PROVIDER = new BouncyCastleProvider();
  }

  LazyCryptoProvider() {
    super("pacvar-late", "1", "BouncyCastle, on first use");
  }

  @Override
  public @Nullable Service getService(String type, String algorithm) {
    return algorithm.toUpperCase(Locale.ROOT).contains("RSA")
        ? Loaded.PROVIDER.getService(type, algorithm)
        : null;
  }
}
