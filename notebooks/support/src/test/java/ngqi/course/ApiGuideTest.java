package ngqi.course;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import ngqi.kernel.internal.Checkout;
import ngqi.kernel.internal.KernelSession.Reply;
import ngqi.kernel.internal.WithKernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiGuideTest extends WithKernel {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)```java\n(.*?)```");

  @ParameterizedTest
  @ValueSource(strings = {"api.md", "own-schemes.md", "studies.md"})
  void theExamplesRunInOrder(String page) throws IOException {
    String guide = Files.readString(Checkout.ROOT.resolve("docs/" + page));
    List<String> examples = EXAMPLE.matcher(guide).results().map(match -> match.group(1)).toList();
    assertFalse(examples.isEmpty());
    for (String example : examples) {
      Reply reply = kernel.run(example);
      assertEquals("", reply.error(), example);
      assertFalse(reply.ofType("stream").toString().contains("Warning: "), example);
    }
  }
}
