package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import ngqi.kernel.internal.Checkout.Result;
import ngqi.kernel.internal.KernelSession.Reply;
import ngqi.plot.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kernel's replies, against Jupyter's messaging specification. */
class ProtocolTest extends WithKernel {
  private static Reply ask(String type, Object... content) {
    kernel.send(type + "_request", Json.object(), Json.object(content));
    return kernel.finish();
  }

  private static JsonNode answer(String type, Object... content) {
    return ask(type, content).ofType(type + "_reply").get(0);
  }

  @Test
  void onlyACellThatIsStoredCounts() {
    int count = answer("execute", "code", "int quiet = 1;").path("execution_count").asInt();
    Reply silent = ask("execute", "code", "printf(\"a\"); display(2); ++quiet", "silent", true);
    assertEquals(3, silent.messages().size(), "Only busy, the reply and idle");
    assertEquals(count, silent.ofType("execute_reply").get(0).path("execution_count").asInt());
    Reply unstored = ask("execute", "code", "quiet", "store_history", false);
    assertEquals("2", unstored.value("text/plain"));
    assertEquals(count, unstored.ofType("execute_reply").get(0).path("execution_count").asInt());
    assertEquals(count + 1, answer("execute", "code", "3").path("execution_count").asInt());
  }

  @Test
  void eachUserExpressionHasAValueOrAnErrorOfItsOwn() {
    JsonNode reply =
        answer(
            "execute",
            "code",
            "int six = 6;",
            "user_expressions",
            Json.object("good", "7 * six", "bad", "1 % (six - 6)"));
    assertEquals("ok", reply.path("status").asText());
    assertEquals("42", reply.at("/user_expressions/good/data/text~1plain").asText());
    assertEquals("error", reply.at("/user_expressions/bad/status").asText());
    assertEquals("ArithmeticException", reply.at("/user_expressions/bad/ename").asText());
  }

  @Test
  void anErrorsReplyHoldsWhatTheReaderSees() {
    Reply failed = ask("execute", "code", "Grids.cube(-1)", "stop_on_error", false);
    JsonNode reply = failed.ofType("execute_reply").get(0);
    assertEquals("error", reply.path("status").asText());
    assertEquals("IllegalArgumentException", reply.path("ename").asText());
    assertTrue(reply.path("evalue").asText().endsWith("not -1") && reply.has("execution_count"));
    for (String field : List.of("ename", "evalue", "traceback")) {
      assertEquals(failed.ofType("error").get(0).get(field), reply.get(field));
    }
  }

  @Test
  void theHistoryHasItsTailItsRangesAndASearch() {
    int first = answer("execute", "code", "\"past\"").path("execution_count").asInt();
    kernel.run("\"past\"");
    assertEquals(
        "[[1," + (first + 1) + ",[\"\\\"past\\\"\",\"past\"]]]",
        answer("history", "hist_access_type", "tail", "n", 1, "output", true)
            .path("history")
            .toString());
    assertEquals(
        first,
        answer(
                "history",
                "hist_access_type",
                "range",
                "session",
                0,
                "start",
                first,
                "stop",
                first + 1)
            .at("/history/0/1")
            .asInt());
    for (boolean unique : List.of(true, false)) {
      JsonNode found =
          answer("history", "hist_access_type", "search", "pattern", "?pa*", "unique", unique);
      assertEquals(unique ? 1 : 2, found.path("history").size());
    }
  }

  @Test
  void everyReplyHasAStatus() {
    for (String type : List.of("kernel_info", "comm_info", "complete", "inspect")) {
      assertEquals(
          "ok", answer(type, "code", "Grids", "cursor_pos", 5).path("status").asText(), type);
    }
    assertEquals("complete", answer("is_complete", "code", "int a = 1;").path("status").asText());
    assertEquals("incomplete", answer("is_complete", "code", "void f() {").path("status").asText());
  }

  @Test
  void aBusyKernelAnswersItsControlChannelAndShutsDown() throws IOException {
    String script =
        """
        from jupyter_client.manager import start_new_kernel
        manager, client = start_new_kernel(kernel_name="ngqi", startup_timeout=180)
        try:
            for request in ("interrupt_request", "shutdown_request"):
                client.execute('display("begun"); new Semaphore(0).acquireUninterruptibly();')
                while client.get_iopub_msg(timeout=120)["msg_type"] != "display_data":
                    pass
                client.control_channel.send(client.session.msg(request, {"restart": False}))
                print("status", client.get_control_msg(timeout=120)["content"]["status"])
                if request == "interrupt_request":
                    while "ename" not in (reply := client.get_shell_msg(timeout=120)["content"]):
                        pass
                    print(reply["ename"])
            print("exit", manager.provisioner.process.wait(120))
        finally:
            manager.shutdown_kernel(now=True)
        """;
    Result result = Checkout.run(Checkout.python("-c", script));
    assertTrue(result.text().contains("status ok\nInterrupted\nstatus ok\nexit 0"), result.text());
  }

  @Test
  void nbconvertShowsAFailedCellsOwnMessage(@TempDir Path folder) throws IOException {
    Path file = Checkout.writeNotebook(folder.resolve("bad.ipynb"), "int n = -1;\nGrids.cube(n)");
    Result result =
        Checkout.run(
            Checkout.python(
                "-m",
                "nbconvert",
                "--to",
                "notebook",
                "--execute",
                "--ExecutePreprocessor.kernel_name=ngqi",
                file.toString()));
    assertEquals(1, result.status());
    assertTrue(
        result.text().contains("not -1") && result.text().contains("line 2: Grids.cube(n)"),
        result.text());
    assertFalse(result.text().contains("ngqi.kernel"), result.text());
  }
}
