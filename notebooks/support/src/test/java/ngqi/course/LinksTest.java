package ngqi.course;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ngqi.kernel.internal.Checkout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  private static final Pattern LINK = Pattern.compile("]\\(([\\w./-]+\\.[a-z]+)(#[\\w-]*)?\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Checkout.ROOT.resolve("docs"))) {
      Stream<Path> readme = Stream.of(Checkout.ROOT.resolve("README.md"));
      return Stream.of(readme, docs.filter(Files::isRegularFile), Checkout.notebooks().stream())
          .flatMap(files -> files)
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndALessonsToTheMethod(Path page) throws IOException {
    List<String> links =
        LINK.matcher(Files.readString(page)).results().map(link -> link.group(1)).toList();
    for (String link : links) {
      assertTrue(Files.isRegularFile(page.resolveSibling(link)), link);
    }
    if (page.getFileName().toString().matches("\\d+-.*")) {
      assertTrue(links.stream().anyMatch(link -> link.contains("ngqi/internal/method/")));
    }
  }
}
