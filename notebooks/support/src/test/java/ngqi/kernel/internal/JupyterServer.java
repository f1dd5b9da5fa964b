package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.UUID;

/** The installed Jupyter on a free loopback port, under a URL prefix as on Binder. */
final class JupyterServer implements AutoCloseable {
  private static final String PREFIX = "/user/test/";

  final HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String token = UUID.randomUUID().toString();
  private final boolean lab;
  private final int port;
  private final Process process;

  JupyterServer(Path folder) throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    lab = Checkout.succeeds(Checkout.python("-c", "import jupyterlab"));
    ProcessBuilder builder =
        Checkout.python(
            "-m",
            lab ? "jupyterlab" : "notebook",
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            "--port=" + port,
            (lab ? "--ServerApp" : "--NotebookApp") + ".base_url=" + PREFIX);
    if (lab) {
      builder.command().add("--expose-app-in-browser");
    }
    builder.environment().put("JUPYTER_TOKEN", token);
    File log = new File("target/jupyter.log").getAbsoluteFile();
    process = builder.directory(folder.toFile()).redirectOutput(log).start();
    Checkout.await(
        "Jupyter",
        () -> {
          assertTrue(process.isAlive(), "Jupyter ended; see " + log);
          return http.sendAsync(
                  request("api/status").build(), HttpResponse.BodyHandlers.discarding())
              .handle((response, refused) -> response != null)
              .join();
        });
  }

  URI address(String scheme, String path) {
    return URI.create(scheme + "://127.0.0.1:" + port + PREFIX + path + "?token=" + token);
  }

  String page(String notebook) {
    return address("http", (lab ? "lab/tree/" : "notebooks/") + notebook).toString();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address("http", path)).timeout(Checkout.PATIENCE);
  }

  String post(String path, String body) {
    HttpRequest post = request(path).POST(HttpRequest.BodyPublishers.ofString(body)).build();
    HttpResponse<String> response =
        http.sendAsync(post, HttpResponse.BodyHandlers.ofString()).join();
    assertTrue(response.statusCode() < 300, response.body());
    return response.body();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
