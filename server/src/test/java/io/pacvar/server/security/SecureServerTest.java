package io.pacvar.server.security;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.pacvar.model.Role;
import io.pacvar.nodeset.Ids;
import io.pacvar.server.BadInput;
import io.pacvar.server.Failure;
import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.store.DataFolder;
import io.pacvar.server.testing.Cli;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Served;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.testing.Watch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.SignedIdentityToken;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.ByteString;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.GetEndpointsRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.GetEndpointsResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.StatusChangeNotification;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.eclipse.milo.opcua.stack.core.util.SelfSignedCertificateGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class SecureServerTest {
  private static final String SECRET = "correct horse";
  private static final KeyPair KEYS =
      Client.attempt(() -> SelfSignedCertificateGenerator.generateRsaKeyPair(2048));
  private static final X509Certificate CERTIFICATE = certificate(1);
  private static final String VARIABLES =
      "scanMs: 10\nchannels: [{type: AO, id: 1}]\nvariables: [{name: V, type: AO, id: 1, CHID: 1}]\n";

  /** Milo's client may report the hang-up instead of the error that came before it. */
  private static final List<String> TURNED_AWAY =
      List.of("Bad_SecurityChecksFailed", "Bad_CertificateTimeInvalid", "Bad_ConnectionClosed");

  @TempDir Path directory;

  private static X509Certificate certificate(int daysLeft) {
    Instant end = Instant.now().plus(Duration.ofDays(daysLeft));
    return Client.attempt(
        () ->
            new SelfSignedCertificateGenerator()
                .generateSelfSigned(
                    KEYS,
                    Date.from(end.minus(Duration.ofDays(9))),
                    Date.from(end),
                    "SCADA",
                    "",
                    "",
                    "",
                    "",
                    "",
                    "urn:test:scada",
                    List.of("localhost"),
                    List.of(),
                    "SHA256withRSA"));
  }

  private Served serve(String serverKeys) {
    var served = new Served(directory, VARIABLES + "server: {port: 0" + serverKeys + "}\n");
    try (var accounts = new Accounts(served.folder)) {
      accounts.add("ann", Role.OPERATOR, () -> SECRET);
    }
    return served;
  }

  private static Client connect(
      Served served, SecurityPolicy policy, X509Certificate certificate, IdentityProvider identity)
      throws UaException {
    return Client.connect(
        served.url(),
        policy,
        config ->
            config
                .setApplicationUri("urn:test:scada")
                .setKeyPair(KEYS)
                .setCertificate(certificate)
                .setCertificateChain(new X509Certificate[] {certificate})
                .setIdentityProvider(identity)
                .setRequestTimeout(uint(20_000)));
  }

  private static Client asAnn(Served served) throws UaException {
    return connect(
        served, SecurityPolicy.Basic256Sha256, CERTIFICATE, new UsernameProvider("ann", SECRET));
  }

  private static void trust(Served served, X509Certificate certificate) throws IOException {
    new Trust(served.folder).move(certificate, Trust.Shelf.TRUSTED);
  }

  @Test
  void byDefaultOnlyEncryptedEndpointsWithPasswordsAreOfferedUnderEveryName() throws Exception {
    try (Served served =
        serve(", hostnames: [scada-gw], publicHost: 192.0.2.7, publicPort: 14840")) {
      List<EndpointDescription> offered = DiscoveryClient.getEndpoints(served.url()).get();
      assertThat(offered)
          .extracting(EndpointDescription::getSecurityPolicyUri)
          .containsExactlyInAnyOrderElementsOf(
              ServerSettings.SECURE_POLICIES.stream().map(SecurityPolicy::getUri).toList());
      assertThat(offered)
          .allMatch(
              e ->
                  e.getSecurityMode() == MessageSecurityMode.SignAndEncrypt
                      && Stream.of(e.getUserIdentityTokens())
                          .allMatch(t -> t.getTokenType() == UserTokenType.UserName));
      X509Certificate own =
          CertificateUtil.decodeCertificate(offered.get(0).getServerCertificate().bytes());
      assertThat(CertificateUtil.getSanDnsNames(own)).contains("scada-gw", "localhost");
      assertThat(CertificateUtil.getSanIpAddresses(own)).contains("192.0.2.7", "127.0.0.1");
      assertThat(CertificateUtil.getSanUri(own))
          .contains(offered.get(0).getServer().getApplicationUri());

      trust(served, CERTIFICATE);
      try (Client client = asAnn(served)) {
        var request =
            new GetEndpointsRequest(
                client.milo.newRequestHeader(), "opc.tcp://192.0.2.7:14840", null, null);
        assertThat(((GetEndpointsResponse) client.milo.sendRequest(request)).getEndpoints())
            .extracting(EndpointDescription::getEndpointUrl)
            .containsOnly("opc.tcp://192.0.2.7:14840");
      }
      if (directory.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        assertThat(
                Stream.of("pki/own/key.pem", "pacvar.db")
                    .map(
                        file ->
                            Client.attempt(
                                () ->
                                    PosixFilePermissions.toString(
                                        Files.getPosixFilePermissions(
                                            served.folder.path().resolve(file))))))
            .containsOnly("rw-------");
      }
    }
  }

  @Test
  void anUnknownCertificateIsKeptAndCanBeTrustedAndRevokedWhileRunning() throws Exception {
    try (Served served = serve("")) {
      Path data = served.folder.path();
      String thumbprint = Trust.thumbprint(CERTIFICATE);
      assertThat(Client.failure(() -> asAnn(served))).isIn(TURNED_AWAY);
      assertThat(Cli.ok("cert", "list", "--data", data))
          .contains("rejected " + thumbprint, "CN=SCADA", "own ");
      Cli.ok("cert", "trust", thumbprint.substring(0, 8), "--data", data);
      for (SecurityPolicy policy : ServerSettings.SECURE_POLICIES) {
        connect(served, policy, CERTIFICATE, new UsernameProvider("ann", SECRET)).close();
      }
      try (Client client = asAnn(served)) {
        client.set("V.VAL", 1);
        Cli.ok("cert", "revoke", thumbprint, "--data", data);
        Wait.until(() -> assertThat(served.application.health().clients().sessions()).isZero());
      }
      assertThat(Client.failure(() -> asAnn(served))).isIn(TURNED_AWAY);
    }
  }

  @Test
  void anExpiredCertificateAWrongPasswordAndAnonymityAreRefusedAndAudited() throws Exception {
    try (Served served = serve("")) {
      X509Certificate expired = certificate(-1);
      trust(served, expired);
      trust(served, CERTIFICATE);
      SecurityPolicy policy = SecurityPolicy.Aes256_Sha256_RsaPss;
      assertThat(
              Client.failure(
                  () -> connect(served, policy, expired, new UsernameProvider("ann", SECRET))))
          .isIn(TURNED_AWAY);
      assertThat(
              Client.failure(
                  () ->
                      connect(
                          served, policy, CERTIFICATE, new UsernameProvider("ann", "guess work"))))
          .isEqualTo("Bad_UserAccessDenied");
      assertThat(
              Client.failure(
                  () -> connect(served, policy, CERTIFICATE, new UsernameProvider(SECRET, "x"))))
          .isEqualTo("Bad_UserAccessDenied");
      assertThat(
              Client.failure(
                  () ->
                      connect(
                          served,
                          policy,
                          CERTIFICATE,
                          (endpoint, nonce) ->
                              new SignedIdentityToken(
                                  new AnonymousIdentityToken("anonymous"),
                                  new SignatureData(null, null)))))
          .isEqualTo("Bad_IdentityTokenInvalid");
      asAnn(served).close();
    }
    assertThat(Cli.ok("audit", "--data", directory.resolve("data"), "--kind", "login"))
        .contains("is valid only from", "ann from 127.0.0.1", "wrong user name or password", "(ok)")
        .doesNotContain(SECRET, "guess work");
    assertThat(
            new String(
                Files.readAllBytes(directory.resolve("data/pacvar.db")),
                StandardCharsets.ISO_8859_1))
        .contains("pbkdf2-sha256$")
        .doesNotContain(SECRET);
  }

  @Test
  void onAnOpenEndpointAPasswordMustStillBeEncrypted() throws UaException {
    try (Served served = serve(", security: [None]")) {
      Client.login(served.url(), "ann", SECRET).close();
      var clear =
          new UserNameIdentityToken("username", "ann", ByteString.of(SECRET.getBytes(UTF_8)), null);
      assertThat(
              Client.failure(
                  () ->
                      connect(
                          served,
                          SecurityPolicy.None,
                          CERTIFICATE,
                          (endpoint, nonce) ->
                              new SignedIdentityToken(clear, new SignatureData(null, null)))))
          .isEqualTo("Bad_IdentityTokenRejected");
    }
  }

  @Test
  void aNewPasswordOrRemovalEndsTheUsersRightsAtOnce() throws UaException {
    try (Served served = serve(", security: [None]");
        var accounts = new Accounts(served.folder)) {
      List<Runnable> changes =
          List.of(
              () -> accounts.setPassword("ann", () -> SECRET),
              () -> Cli.ok("user", "remove", "ann", "--data", served.folder.path()));
      for (Runnable change : changes) {
        try (Client client = Client.login(served.url(), "ann", SECRET)) {
          NodeId token = client.milo.getSession().getAuthenticationToken();
          change.run();
          var write =
              new WriteValue(
                  Ids.plant("V.VAL"),
                  AttributeId.Value.uid(),
                  null,
                  DataValue.valueOnly(new Variant(1f)));
          assertThat(
                  Client.failure(
                      () ->
                          client.milo.sendRequest(
                              new WriteRequest(
                                  client.milo.newRequestHeader(token), new WriteValue[] {write}))))
              .isIn("Bad_UserAccessDenied", "Bad_SessionIdInvalid");
        }
      }
    }
  }

  @Test
  void aUserCanTakeASubscriptionOverToANewSession() throws UaException {
    try (Served served = serve(", security: [None]");
        Client first = Client.login(served.url(), "ann", SECRET);
        Client second = Client.login(served.url(), "ann", SECRET)) {
      var watch = new Watch(first, 10);
      watch.add("V.VAL");
      assertThat(
              Client.name(
                  second
                      .milo
                      .transferSubscriptions(List.of(watch.id), true)
                      .getResults()[0]
                      .getStatusCode()))
          .isEqualTo("Good");
      assertThat(second.milo.publish(List.of()).getNotificationMessage().getNotificationData())
          .hasSize(1);
      assertThat(
              Client.name(
                  first
                      .decode(
                          first
                              .milo
                              .publish(List.of())
                              .getNotificationMessage()
                              .getNotificationData()[0],
                          StatusChangeNotification.class)
                      .getStatus()))
          .isEqualTo("Good_SubscriptionTransferred");
    }
  }

  @Test
  void aSitesOwnCertificateReplacesTheMadeOneIfItsKeyMatches() throws Exception {
    serve("").close();
    Path file = OwnCertificate.file(new DataFolder(directory.resolve("data")));
    Files.write(file, CERTIFICATE.getEncoded());
    assertThatThrownBy(() -> serve(""))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("the key does not belong");
    Files.writeString(
        file.resolveSibling("key.pem"),
        "-----BEGIN PRIVATE KEY-----\n"
            + Base64.getMimeEncoder().encodeToString(KEYS.getPrivate().getEncoded())
            + "\n-----END PRIVATE KEY-----\n");
    try (var served = new Served(directory, "server: {port: 0}")) {
      assertThat(
              DiscoveryClient.getEndpoints(served.url())
                  .get()
                  .get(0)
                  .getServer()
                  .getApplicationUri())
          .isEqualTo("urn:test:scada");
    }
  }

  @Test
  void aFieldLinkIsEncryptedLogsInAndNeedsTrustOnBothSides(@TempDir Path gatewayDirectory)
      throws Exception {
    try (Served device = serve("")) {
      String plant =
          Served.OPEN
              + """
          devices: [{name: plc, endpoint: "%s", user: ann, password: "${PLC_SECRET}"}]
          channels: [{type: AO, id: 1, device: plc, node: "nsu=urn:pacvar:plant;s=V.VAL", signal: engineering}]
          variables: [{name: OUT, type: AO, id: 1, CHID: 1}]
          """
                  .formatted(device.url());
      assertThatThrownBy(() -> new Served(gatewayDirectory, plant))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("PLC_SECRET is not set");
      try (var gateway = new Served(gatewayDirectory, plant, Map.of("PLC_SECRET", SECRET))) {
        Client client = gateway.client();
        Wait.until(
            () ->
                assertThat((String) client.value("Devices.plc.LastError"))
                    .contains("pacvar cert trust"));
        Cli.ok(
            "cert", "trust", OwnCertificate.file(device.folder), "--data", gateway.folder.path());
        Wait.until(
            () ->
                assertThat((String) client.value("Devices.plc.LastError"))
                    .contains("make the device trust"));
        Cli.ok(
            "cert", "trust", OwnCertificate.file(gateway.folder), "--data", device.folder.path());
        client.awaitStatus("OUT.VAL", "Good");
        client.set("OUT.VAL", 12.5);
        Wait.until(
            () ->
                assertThat(Cli.ok("audit", "--data", device.folder.path(), "--user", "ann"))
                    .contains("0 -> 12.5"));
      }
    }
  }
}
