package ngqi.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class ValidationTest {
  static Stream<Case> cases() {
    return Topic.all().stream().flatMap(topic -> topic.cases().stream()).filter(Case::tested);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithItsReference(Case one) {
    List<Row> rows = one.rows().get();
    assertFalse(rows.isEmpty());
    assertEquals(List.of(), rows.stream().filter(row -> !row.agrees()).toList(), one.name());
  }

  @Test
  void aRowOutsideItsRangeIsMarkedAndSoIsOneThatWasNotFound() {
    List<Row> rows =
        List.of(
            Row.near("a", 10.5, 10, 0.1),
            Row.atMost("b", 2e-12, 1e-12),
            Row.near("c", Double.NaN, 100, 0.1));
    assertEquals(
        "| one | a | 10.5 | 10 ± 10% |\n|  | b | 2e-12 ✗ | ≤ 1e-12 |\n|  | c | NaN ✗ | 100 ± 10% |\n",
        Validate.rows(new Case("one", true, () -> rows)));
  }
}
