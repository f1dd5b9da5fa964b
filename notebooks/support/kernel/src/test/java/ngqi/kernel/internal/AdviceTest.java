package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.kernel.internal.Cells.Shown;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ⏎ is a line break and § the cursor. */
class AdviceTest {
  private static final Cells CELLS = new Cells();

  @BeforeAll
  static void declare() {
    String cell =
        """
        double e = 0.5; int n = 3; int[] a = {1, 2}; var list = List.of(1.0);
        var grid = Grids.cube(4); var plot = Plots.empty(); var p = Vec3.ZERO;
        var solver = Solver.of(Problems.steadyCube(), grid, Scheme.NGQI2);\
        """;
    assertEquals(new Shown(null, "", ""), CELLS.run(cell));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          print("hi") ¦ System.out.println
          len(a) ¦ a.length
          a.length() ¦ a.length
          for i in range(3):⏎    print(i) ¦ for (int i = 0
          for (int i : range(3)) {} ¦ for (int i = 0
          e ** 2 ¦ pow(x, 2)
          e ^ 2 ¦ pow(x, 2)
          var name = 'wall'; ¦ double quotes
          grid.boundaryFaces('f') ¦ double quotes
          printf(f"{e}") ¦ no f-strings
          a[-1] ¦ a[a.length - 1]
          new ArrayList<>(list).get(-1) ¦ list.size() - 1
          var yes = True; ¦ `true`
          if (e > 0 and e < 1) { n = 3; } ¦ &&
          not e ¦ ! for `not`
          grid.cell_count() ¦ `cellCount()`?
          grid.cellCount ¦ `cellCount()`?
          gird ¦ `grid`?
          Solvr.of(1) ¦ `Solver`?
          Scheme.NGQI2FC ¦ `NGQI2_FC`?
          Problems.steady_cube().endTime(1) ¦ `steadyCube()`?
          Grid.cube(3) ¦ `Grids.cube()`?
          Plots.line("a", list, list) ¦ needs an array
          double[] b = [1, 2]; ¦ {1, 2}
          Plots.line("a", {1, 2}, {1, 2}) ¦ new double[]
          list[0] ¦ list.get(i)
          printf("%f", n) ¦ with %d
          printf("%d", e) ¦ with %f
          Exercise.check("1.2", (double[] h, double[] r) -> {⏎ h[0] / r[0];⏎}) ¦ `return`
          Exercise.check("1.2", (double[] h, double[] r) -> {⏎ log(h[0]);⏎}) ¦ `return …;`
          Exercise.check("1.2", (double[] h, double[] r) -> {⏎ return len(h);⏎}) ¦ a.length
          def f(x):⏎    return x ¦ names its types
          import numpy as np ¦ imported already
          np.zeros(3) ¦ new double[n]
          x = 5 ¦ var x =
          var y = 1⏎var z = 2 ¦ semicolon
          Vec3(1, 2, 3) ¦ new Vec3
          Vec3.ZERO + Vec3.ZERO ¦ p.plus(q)
          int half(int k) {⏎  return k // 2;⏎} ¦ floorDiv
          int h = 7 // n;⏎h ¦ floorDiv
          u, v = 1, 2 ¦ one variable
          help(Grids) ¦ Shift+Tab
          Solver.of(Problems.vortex(), grid, scheme=Scheme.FANG1) ¦ no keyword arguments
          Grids.cube(size=3) ¦ no keyword arguments
          for (k = 0; k < 1; k++) {} ¦ var k =
          np.dot(p, p) ¦ p.dot(q)
          np.linalg.solve(a, a) ¦ no NumPy
          math.sqrt(2) ¦ no prefix
          plt.plot(a) ¦ Plots.line
          int(e) ¦ (int) x
          p @ p ¦ p.dot(q)
          p.x ¦ p.x()
          p[0] ¦ p.get(i)
          -p ¦ times(-1)
          0 < e < 1 ¦ 0 < x && x < 1
          max(a) ¦ Arrays.stream(a).max()
          round(e, 2) ¦ round(100 * x)
          plot.show() ¦ display(plot)
          var plot = plot.title("a"); ¦ leave out `var`
          Exercise.check("4.3", (Double l, double r, Double k) -> l) ¦ `Double` and `Integer`
          Table.create("t").write().csv("no-such/w.csv") ¦ createDirectories(Path.of("no-such"))
          Table.create("t").write().toFile("t.tex") ¦ Use "csv"
          """)
  void aPythonHabitGetsOneLine(String code, String advice) {
    String error = CELLS.run(code.replace('⏎', '\n')).error();
    assertTrue(error.substring(error.lastIndexOf('\n') + 1).contains(advice), error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          var sum = 0;⏎for (double v : list) sum += v; ¦ line 2: `sum` holds whole numbers
          void scale(int[] w) { w[0] *= e; } ¦ `w[0]` holds whole numbers
          1/2 ¦ Write `1.0 / 2`
          e * (3 / 2) ¦ Write `3.0 / 2`
          double h = 2 * (a[0] / n); ¦ Write `(double) a[0] / n`
          pow(e, 4 / n) ¦ `4 / n` divides whole numbers
          double mean(int total) { return total / n; } ¦ `total / n` divides
          Plots.line("a", x -> n / 2, 0, 1) ¦ `n / 2` divides
          new Vec3(n / 2, 0, 0) ¦ `n / 2` divides
          new double[] {n / 2} ¦ `n / 2` divides
          e < n / 2 ¦ `n / 2` divides
          n^2 ¦ pow(n, 2)
          10^-3 ¦ pow(10, -3)
          solver.cfl(2).maxSteps(3);⏎n ¦ leaves `solver` as it was
          solver.cfl(2); ¦ leaves `solver` as it was
          for (int i = 0; i < 2; i++) plot.title("a"); ¦ plot = plot.
          list.forEach(v -> plot.title("a")); ¦ plot = plot.
          Plots.empty();⏎n ¦ This plot is not shown
          if (n > 0) Plots.empty(); ¦ This plot is not shown
          Scheme.NGQI2.withDegree(1);⏎n ¦ returns a new Scheme
          7 // 2 ¦ starts a comment
          int third = 9 // n; ¦ starts a comment
          for (int i = 0; i < 2; i++)⏎    e += 0;⏎    e += 0; ¦ line 3: this is indented like line 2
          void go() {⏎  if (n > 0)⏎    e += 0;⏎    e += 0;⏎} ¦ line 4: this is indented like line 3
          System.out.println(a) ¦ Arrays.toString(a)
          printf("%s", a); ¦ Arrays.toString(a)
          "rows " + new double[2][2] ¦ deepToString
          p == p.times(1) ¦ p.equals(p.times(1))
          double circle(double r) { return pi * r * r; } ¦ Write `PI`
          """)
  void aSilentTrapGetsOneWarning(String code, String warning) {
    Shown shown = CELLS.run(code.replace('⏎', '\n'));
    assertEquals("", shown.error());
    assertTrue(shown.warnings().contains(warning), shown.warnings());
    assertEquals(2, shown.warnings().split("Warning: ", -1).length, shown.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2 e", "n e n", "os.getcwd()"})
  void anErrorThatFitsNoHabitGetsNoHint(String code) {
    String error = CELLS.run(code).error();
    assertTrue(error.endsWith("^"), error);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "String text = \"sum += 0.5; 1/2; n^2\"; // plot.title(\"a\"); 1/2",
        "Formula.of(\"x^2 + 1/2\")",
        "int middle = n / 2; double exact = 4 / 2 + 1.0 * n / 2 + a[n / 3] + e / 2; e *= 1;",
        "double[] half = new double[n / 2]; printf(\"%d%n\", n / 2);",
        "int flipped = n ^ 1, masked = n ^ 0xff; boolean either = n > 0 ^ e > 0;",
        "plot = plot.title(\"a\"); new StringBuilder().append(1); solver.solve(); n",
        "solver.cfl(2)",
        "n // 3 cells",
        "n // result",
        "int two = 2; // 2\nMath.max(1, // 1\n 2)",
        "solver.cfl(2) // 2\n  .maxSteps(1)",
        "for (int i = 0; i < 2; i++)\n  for (int j = 0; j < 2; j++)\n    e += 0;\ne += 0;",
        "if (n > 0)\n  e += 0;\nelse\n  e += 0;",
        "printf(\"%s %s\", new Object[] {1, 2}); System.out.println(new char[] {'a'}); p == null",
        "Plots.empty();",
        "Stream.of(1).map(k -> plot.title(\"a\")).count()",
        "boolean even(int k) { return k == 0 || odd(k - 1); } boolean odd(int k) { return !even(k); }"
      })
  void soundCodeGetsNone(String code) {
    Shown shown = CELLS.run(code);
    assertEquals("", shown.error() + shown.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          Grids.cu§be(3) ¦ with n³ nodes
          solver.tolerance(§ ¦ tolerance(double fraction)
          solver.tolerance(1e-6)§ ¦ steady residual must fall
          Plots.slice(Field.of(s, v), Plane.z(0.5)§ ¦ Contours of a variable
          Plots.slice(Fie§ld.of(s, v), Plane.z(0.5)) ¦ Field
          double f(int k) { return k; }⏎var fresh = Grids.cube(3);⏎fresh.locate(§ ¦ cell that holds the point
          Exercise.check("1.1", (Grid g) -> {⏎  return g.cellsAround(§⏎}) ¦ as a corner
          Scheme.NGQI2_FC§ ¦ third-order scheme
          new Vec3(1, §) ¦ Vec3(double x, double y, double z)
          grid§ ¦ immutable grid
          sqrt(§ ¦ Math.sqrt(double
          """)
  void shiftTabExplains(String marked, String help) {
    String code = marked.replace('⏎', '\n');
    String shown = CELLS.help.at(code.replace("§", ""), code.indexOf('§')).orElse("");
    assertTrue(shown.contains(help), shown);
  }
}
