package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.pacvar.server.plant.ServerSettings;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.testing.Issued;
import io.pacvar.server.testing.Wait;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Security;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The self-contained folder, moved elsewhere and run with no Java to be found. */
@Tag("slow")
class PackageIT {
  @TempDir Path directory;

  private Child run(String options, Object... arguments) {
    return new Child(
        directory,
        Map.of(),
        Stream.concat(
                Stream.of(
                    "/usr/bin/env",
                    "-i",
                    "PATH=" + directory.resolve("bin"),
                    "JAVA_OPTS=" + options,
                    directory.resolve("plant pc/pacvar")),
                Stream.of(arguments))
            .toArray());
  }

  private static String get(String url) throws Exception {
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  @Test
  void itServesSecureClientsHistoryThePageAndMetricsFromAWorkbook() throws Exception {
    Child.pacvar(directory, "package", "built").succeed();
    Files.move(directory.resolve("built"), directory.resolve("plant pc"));
    Files.createSymbolicLink(
        Files.createDirectory(directory.resolve("bin")).resolve("mv"), Path.of("/bin/mv"));
    try (OutputStream file = Files.newOutputStream(directory.resolve("tags.xlsx"));
        var book = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
      var sheet = book.newWorksheet("Tags");
      List<String> cells =
          List.of(
              "NAME", "TYPE", "ID", "CLSID", "HISP", "HISTORY", "LT", "AI", "1", "0x1033", "50",
              "yes");
      IntStream.range(0, cells.size()).forEach(i -> sheet.value(i / 6, i % 6, cells.get(i)));
    }
    Files.writeString(
        directory.resolve("more.csv"),
        "NAME,TYPE,ID,DESCRIPTION\nTT,AI,2,Температура\n",
        Charset.forName("windows-1251"));
    int metrics = Addresses.choosePort(InetAddress.getLoopbackAddress(), 0);
    Files.writeString(
        directory.resolve("plant.yaml"),
        "server: {port: 0, anonymous: engineer, web: {port: 0}, http: {port: "
            + metrics
            + "}}\ntags: [tags.xlsx, more.csv]\n");
    Issued scada = Issued.application("scada", null);
    scada.save(directory.resolve("scada.der"));
    try (Child server = run("", "serve", "plant.yaml")) {
      String url = server.ready();
      run("-XX:+UseG1GC -Xmx64m", "cert", "trust", "scada.der").succeed();
      Child mistyped = run("-xmx64m", "status");
      assertThat(mistyped.finish()).isEqualTo(2);
      assertThat(mistyped.err).contains("Unrecognized option: -xmx64m");
      run("", "rehearse").succeed();
      Security.addProvider(new BouncyCastleProvider()); // For this side's Aes256_Sha256_RsaPss.
      int value = 60;
      for (SecurityPolicy policy : ServerSettings.SECURE_POLICIES) {
        try (Client client = scada.connect(url, policy)) {
          client.set("LT.VAL", value++);
        }
      }
      assertThat(run("", "history", "LT").succeed()).contains(",60", ",61", ",62");
      String page = server.awaitLine("Open ");
      assertThat(get(page)).contains("main.js");
      assertThat(get(page + "api/variables")).contains("Температура", "62.0");
      Wait.until(() -> assertThat(get(page + "api/alarm-log")).contains("LT: high"));
      assertThat(get("http://127.0.0.1:" + metrics + "/metrics"))
          .contains("pacvar_up 1", "jvm_memory");
      assertThat(server.process.info().command().orElseThrow())
          .endsWith("plant pc/runtime/bin/java");
      assertThat(server.terminate()).isZero();
      assertThat(server.toString()).doesNotContain("ERROR", "Exception");
    }
    assertThat(Files.size(directory.resolve("plant pc/pacvar.jsa"))).isPositive();
  }

  @Test
  void aStopWhileTheLauncherPreparesLeavesNoProcessAndNoArchive() throws IOException {
    Path folder = Files.createDirectory(directory.resolve("copy"));
    Files.copy(Child.JAR, folder.resolve("pacvar.jar"));
    for (String name : List.of("pacvar", "jvm.options")) {
      Files.copy(Path.of("src/main/resources/launch", name), folder.resolve(name));
    }
    try (var launcher =
        new Child(
            directory,
            Map.of("JAVA_HOME", System.getProperty("java.home")),
            "sh",
            folder.resolve("pacvar"),
            "serve",
            "plant.yaml")) {
      var rehearsals = new ArrayList<ProcessHandle>();
      Wait.until(
          () -> {
            launcher
                .process
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .forEach(rehearsals::add);
            assertThat(rehearsals).isNotEmpty();
          });
      assertThat(launcher.terminate()).isEqualTo(143);
      assertThat(rehearsals).noneMatch(ProcessHandle::isAlive);
    }
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("pacvar.jar", "pacvar", "jvm.options");
  }
}
