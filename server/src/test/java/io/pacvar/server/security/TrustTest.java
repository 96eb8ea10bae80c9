package io.pacvar.server.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netty.channel.ChannelHandlerContext;
import io.pacvar.server.Failure;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Issued;
import io.pacvar.server.testing.RawSession;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.enumerated.SecurityTokenRequestType;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.uasc.UascClientMessageHandler;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets in, with real certificates, authorities and revocation lists. */
@Tag("slow")
class TrustTest {
  private static final String PLANT =
      "server: {port: 0, anonymous: engineer, security: [Basic256Sha256]}\n";
  private static final Issued CA = Issued.authority("Site CA", null);
  private static final Issued SCADA = Issued.application("SCADA", CA);
  private static final Issued HMI = Issued.application("HMI", CA);

  @TempDir Path directory;
  private Served served;

  @BeforeEach
  void serve() {
    Issued.application("Server", null).install(data());
    served = new Served(directory, PLANT);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private Path data() {
    return directory.resolve("data");
  }

  private String cert(String verb, Issued issued) {
    return Cli.said("cert", verb, issued.save(directory.resolve("given.der")), "--data", data());
  }

  private void assertRefused(Issued client, String... reason) {
    assertThat(client.getsIn(served.url())).isFalse();
    assertRecorded(reason);
  }

  private void assertRecorded(String... reason) {
    Wait.until(
        () ->
            assertThat(Cli.ok("audit", "--data", data(), "--kind", "login").lines())
                .anySatisfy(
                    line ->
                        assertThat(line)
                            .contains(reason)
                            .contains("127.0.0.1")
                            .doesNotContain("Exception")));
  }

  @Test
  void anAuthorityWithNoListVouchesForItsClientsThroughIntermediatesToo() {
    assertRefused(SCADA, "is not trusted");
    assertThat(cert("trust", CA)).contains("on the running server");
    assertThat(SCADA.getsIn(served.url())).isTrue();
    Issued middle = Issued.authority("Line CA", CA);
    Issued below = Issued.application("HMI", middle);
    assertThat(below.getsIn(served.url())).isTrue();
    cert("revoke", middle);
    assertRefused(below, "Line CA", "is revoked");
  }

  @Test
  void aListEndsTheSessionsThatItRevokesAndAnExpiredOneIsNamed() throws Exception {
    cert("trust", CA);
    Path list = data().resolve("pki/trusted/site.crl");
    try (Client client = HMI.connect(served.url())) {
      assertThat(client.status("PLC.CNTALM")).isEqualTo("Good");
      Files.write(list, CA.list(5, HMI));
      Wait.until(() -> assertThat(served.application.health().clients().sessions()).isZero());
    }
    assertThat(SCADA.getsIn(served.url())).isTrue();
    Files.write(list, CA.list(-1, HMI));
    assertRefused(SCADA, "site.crl", "expired at");
    assertRefused(HMI, "is revoked by the list");
  }

  @Test
  void aTrustedClientIsNoAuthority() throws IOException {
    Issued client = Issued.application("SCADA", null);
    cert("trust", client);
    Files.write(data().resolve("pki/trusted/client.crl"), client.list(5));
    assertRefused(Issued.application("HMI", client), "is no certificate authority");
    assertThat(client.getsIn(served.url())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1024, SHA1withRSA", "1024, SHA256withRSA", "2048, SHA1withRSA"})
  void trustDoesNotMakeAWeakCertificateStrong(int bits, String signature) {
    Issued weak = Issued.make("SCADA", null, false, bits, signature, 30);
    assertThat(cert("trust", weak)).contains("refused all the same");
    assertRefused(weak, bits + " bits", signature);
  }

  @Test
  void aRevocationThatCannotBeReadKeepsEverybodyOutAndShows() throws IOException {
    cert("trust", CA);
    Path garbled =
        Files.writeString(
            Files.createDirectories(data().resolve("pki/revoked")).resolve("hmi.der"), "garbled");
    assertRefused(SCADA, "cannot be read", "hmi.der");
    Wait.until(
        () ->
            assertThat(Cli.run("status", "--data", data()).out()).contains("degraded", "hmi.der"));
    Files.delete(garbled);
    assertThat(SCADA.getsIn(served.url())).isTrue();
  }

  @Test
  void aFileOfSeveralIsRevokedWholeButForItsIssuers() throws Exception {
    cert("trust", CA);
    var bundle = new StringBuilder();
    for (Issued each : List.of(SCADA, HMI, CA)) {
      bundle.append(new OwnCertificate(each.keys(), List.of(each.certificate()), "").pem());
    }
    Cli.ok(
        "cert",
        "revoke",
        Files.writeString(directory.resolve("bundle.pem"), bundle),
        "--data",
        data());
    assertThat(
            Stream.of(SCADA, HMI, Issued.application("Server", CA))
                .map(client -> client.getsIn(served.url())))
        .containsExactly(false, false, true);
  }

  @Test
  void revokingInTheWrongFolderFails() {
    cert("trust", CA);
    Cli wrong =
        Cli.run(
            "cert",
            "revoke",
            HMI.save(directory.resolve("hmi.der")),
            "--data",
            directory.resolve("elsewhere"));
    assertThat(wrong.status()).isEqualTo(2);
    assertThat(wrong.err()).contains("nothing was revoked", "--data");
    assertThat(directory.resolve("elsewhere")).doesNotExist();
  }

  @Test
  void renewalNeedsNoRestartAndKeepsTheOldPair() throws Exception {
    cert("trust", CA);
    X509Certificate old = OwnCertificate.read(served.folder).certificate();
    byte[] oldKey = Files.readAllBytes(data().resolve("pki/own/key.pem"));
    try (Client before = SCADA.connect(served.url())) {
      assertThat(Cli.said("cert", "renew", "--data", data()))
          .contains("on the running server", "must trust it anew", "Site CA");
      assertThat(before.status("PLC.CNTALM")).isEqualTo("Good");
    }
    Path exported = directory.resolve("server.der");
    Cli.ok("cert", "export", "--der", "-o", exported, "--data", data());
    assertThat(
            DiscoveryClient.getEndpoints(served.url()).get().get(0).getServerCertificate().bytes())
        .isEqualTo(Files.readAllBytes(exported))
        .isNotEqualTo(old.getEncoded());
    assertThat(HMI.getsIn(served.url())).isTrue();
    assertThat(data().resolve("pki/own/key-" + Trust.thumbprint(old).substring(0, 8) + ".pem"))
        .hasBinaryContent(oldKey);
    assertThat(Cli.ok("cert", "export", "--data", data()))
        .startsWith("-----BEGIN CERTIFICATE")
        .doesNotContain("KEY");
  }

  @Test
  void aConnectionRenewsItsKeysAfterARenewalAndANewOneNeedsTheNewCertificate() throws Exception {
    cert("trust", CA);
    try (Client before = SCADA.connect(served.url())) {
      Cli.ok("cert", "renew", "--data", data());
      var transport = (OpcTcpClientTransport) before.milo.getTransport();
      io.netty.channel.Channel socket = transport.getChannelFsm().getChannel().get();
      UascClientMessageHandler handler = socket.pipeline().get(UascClientMessageHandler.class);
      // The server grants no lifetime under a minute, so the test asks for the renewal itself.
      var renew =
          UascClientMessageHandler.class.getDeclaredMethod(
              "sendOpenSecureChannelRequest",
              ChannelHandlerContext.class,
              SecurityTokenRequestType.class);
      renew.setAccessible(true);
      socket
          .eventLoop()
          .submit(
              () ->
                  renew.invoke(
                      handler, socket.pipeline().context(handler), SecurityTokenRequestType.Renew))
          .get();
      before.letRun(200);
      assertThat(socket.isActive()).isTrue();
      assertThatThrownBy(() -> OpcUaClient.create(before.milo.getConfig()).connect().disconnect())
          .isInstanceOf(UaException.class);
      assertRecorded("a server certificate that the server does not have");
    }
  }

  @Test
  void aSessionThatMiloRefusesIsRecorded() {
    served.close();
    served = new Served(directory, "server: {port: 0, security: [None]}\n");
    assertThatThrownBy(() -> new RawSession(served.url())).isInstanceOf(RuntimeException.class);
    assertRecorded("Bad_IdentityToken", "give it a user name");
  }

  @Test
  void aKeyWithoutItsCertificateIsNeverOverwritten(@TempDir Path other) throws IOException {
    SCADA.install(other.resolve("data"));
    Path own = other.resolve("data/pki/own");
    Files.move(own.resolve("certificate.pem"), own.resolve("site.pem"));
    String key = Files.readString(own.resolve("key.pem"));
    assertThatThrownBy(() -> new Served(other, PLANT))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("no certificate.pem");
    assertThat(own.resolve("key.pem")).hasContent(key);
  }

  @Test
  void certificatesThatRunOutAreWarnedOfAndARevokedDeviceIsCutOff(@TempDir Path other) {
    Issued device = Issued.make("Server", null, false, 2048, "SHA256withRSA", 20);
    device.install(data());
    Wait.until(
        () ->
            assertThat(Cli.ok("status", "--data", data()))
                .contains("The server's certificate expires at", "cert renew"));
    cert("trust", CA);
    SCADA.install(other.resolve("data"));
    Path file = device.save(other.resolve("device.der"));
    Cli.ok("cert", "trust", file, "--data", other.resolve("data"));
    try (var gateway =
        new Served(
            other,
            Served.OPEN
                + """
        devices: [{name: plc, endpoint: "%s"}]
        channels: [{type: AI, id: 1, device: plc, node: "nsu=urn:pacvar:plant;s=PLC.CNTALM", signal: engineering}]
        variables: [{name: N, type: AI, id: 1, CHID: 1}]
        """
                    .formatted(served.url()))) {
      gateway.client().awaitStatus("N.VAL", "Good");
      assertThat(Cli.ok("status", "--data", gateway.folder.path()))
          .contains("The certificate of device plc expires at");
      Cli.ok("cert", "revoke", file, "--data", gateway.folder.path());
      gateway.client().awaitStatus("N.VAL", "Bad_NoCommunication");
    }
  }
}
