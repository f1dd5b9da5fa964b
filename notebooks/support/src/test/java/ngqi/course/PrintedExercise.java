package ngqi.course;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import ngqi.kernel.internal.Checkout;
import ngqi.plot.internal.Json;

/** An exercise as a notebook prints it: a cell to fill in, and the folded solution under it. */
record PrintedExercise(String id, String blank, String solution) {
  private static final Pattern BLANK =
      Pattern.compile("(?s)Exercise\\.check\\(\"([0-9.]+)\".*return null;");
  private static final Pattern FOLDED =
      Pattern.compile("(?s)<details>.*?```java\n(.*?)```.*</details>");

  /** Those of every notebook. A solution that is missing is empty. */
  static List<PrintedExercise> all() throws IOException {
    List<PrintedExercise> exercises = new ArrayList<>();
    for (Path notebook : Checkout.notebooks()) {
      JsonNode cells = Json.parse(Files.readString(notebook)).path("cells");
      for (int i = 0; i < cells.size(); i++) {
        String code = source(cells.path(i));
        Matcher blank = BLANK.matcher(code);
        if (cells.path(i).path("cell_type").asText().equals("code") && blank.find()) {
          Matcher folded = FOLDED.matcher(source(cells.path(i + 1)));
          exercises.add(
              new PrintedExercise(blank.group(1), code, folded.find() ? folded.group(1) : ""));
        }
      }
    }
    return exercises;
  }

  private static String source(JsonNode cell) {
    return cell.path("source").valueStream().map(JsonNode::asText).collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return id;
  }
}
