package io.pacvar.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Bind;
import io.pacvar.server.testing.Child;
import io.pacvar.server.testing.Client;
import io.pacvar.server.ua.Addresses;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.images.builder.Transferable;

/** Builds docker/Dockerfile and runs the compose file's plant, on the host's loopback. */
@Tag("slow")
class ContainerIT {
  @Test
  void theImageServesOutlivesItsDeviceAndKeepsItsDataOnTheVolume() throws IOException {
    boolean engine = DockerClientFactory.instance().isDockerAvailable();
    assertThat(engine || !Boolean.getBoolean("containers.required"))
        .as("a container engine")
        .isTrue();
    if (!engine) {
      System.err.println("Skipping the container tests: there is no container engine");
    }
    assumeTrue(engine, "no container engine");

    var build =
        new ImageFromDockerfile("localhost/pacvar-test:" + System.nanoTime())
            .withDockerfilePath("docker/Dockerfile")
            .withFileFromPath("docker/Dockerfile", Path.of("../docker/Dockerfile"))
            .withFileFromPath("server/target/pacvar.jar", Child.JAR)
            .withFileFromPath(
                "server/src/main/resources/launch", Path.of("src/main/resources/launch"));
    String base = System.getenv("PACVAR_BASE_IMAGE");
    String image = build.withBuildArgs(base == null ? Map.of() : Map.of("BASE", base)).get();
    DockerClient docker = DockerClientFactory.instance().client();
    String volume = docker.createVolumeCmd().exec().getName();
    int port = Addresses.choosePort(InetAddress.getLoopbackAddress(), 0);
    int devicePort = Addresses.choosePort(InetAddress.getLoopbackAddress(), 0);
    String url = "opc.tcp://127.0.0.1:" + port;
    String plant =
        Files.readString(Path.of("../docker/plant.yaml"))
            .replace("tank:4841", "127.0.0.1:" + devicePort)
            .replace(
                "bind: 0.0.0.0",
                "bind: 127.0.0.1\n  port: " + port + "\n  security: [None]\n  anonymous: engineer");

    try (GenericContainer<?> device =
            container(image).withCommand("demo-device", "--port", "" + devicePort);
        GenericContainer<?> server =
            container(image)
                .withCopyToContainer(Transferable.of(plant), "/plant/plant.yaml")
                .withCreateContainerCmdModifier(
                    create -> create.getHostConfig().withBinds(Bind.parse(volume + ":/data")))) {
      device.start();
      server.start();
      assertThat(server.getContainerInfo().getConfig().getUser()).isEqualTo("10001:10001");
      try (Client client = Client.open(url)) {
        client.awaitStatus("T1_LT1.VAL", "Good");
        client.set("T1_LT1.HISP", 77);
        device.stop();
        client.awaitStatus("T1_LT1.VAL", "Bad_NoCommunication");
        device.start();
        client.awaitStatus("T1_LT1.VAL", "Good");
      }
      String[] healthCheck =
          new ObjectMapper()
              .readValue(
                  Files.readString(Path.of("../docker/Dockerfile"))
                      .replaceFirst("(?s).*HEALTHCHECK.*?CMD (\\[.*?]).*", "$1"),
                  String[].class);
      assertThat(Client.attempt(() -> server.execInContainer(healthCheck)).getStdout())
          .contains("Status    ok");
      server.stop();
      server.start();
      try (Client client = Client.open(url)) {
        assertThat(client.number("T1_LT1.HISP")).isEqualTo(77);
      }
    } finally {
      docker.removeVolumeCmd(volume).exec();
    }
  }

  private static GenericContainer<?> container(String image) {
    return new GenericContainer<>(image)
        .withNetworkMode("host")
        .withImagePullPolicy(name -> false)
        .waitingFor(
            org.testcontainers.containers.wait.strategy.Wait.forLogMessage(
                "pacvar ready: .*\\n", 1));
  }
}
