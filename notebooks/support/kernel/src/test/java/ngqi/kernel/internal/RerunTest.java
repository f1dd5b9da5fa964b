package ngqi.kernel.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ngqi.kernel.internal.Cells.Shown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cell that is edited and run again behaves as in Python. */
class RerunTest {
  private static final Cells CELLS = new Cells();

  /** Runs cells that must give no error and no warning, and returns the last value. */
  private static Object quietly(String... cells) {
    Shown shown = null;
    for (String cell : cells) {
      shown = CELLS.run(cell);
      assertEquals("", shown.error() + shown.warnings(), cell);
    }
    return shown.value();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var g = Grids.cube(4);",
        "int g = 5;",
        "int count(Grid any) { return 0; }",
        "long count(Grid any) { return 0; }",
        "// A comment.\nimport static ngqi.problem.BoundaryConditions.*;",
        "int more = 1;\n\nimport java.time.*;"
      })
  void otherVariablesKeepTheirValues(String change) {
    quietly(
        "var g = Grids.cube(3); int count(Grid any) { return any.cellCount(); }",
        "int cells = count(g); var first = g.cell(0);",
        "record Pair(int a) { static int made; } var pair = new Pair(7); Pair.made = 2;");
    assertEquals(
        "48 0 7 2",
        quietly(change, "cells + \" \" + first.index() + \" \" + pair.a() + \" \" + Pair.made"));
  }

  @Test
  void anImportThatMakesATypeAmbiguousLosesNoValue() {
    quietly("Map<String, Date[]> dates = Map.of(\"a\", new Date[2]);");
    assertEquals(2, quietly("import java.sql.*;", "dates.get(\"a\").length"));
  }

  @Test
  void aStoredLambdaSeesANewVariableAndANewMethod() {
    String heat =
        "Solver.of(heated, Grids.rectangle(0, 1, 0, 1, 4, 4),"
            + " Scheme.NGQI2_FC_COMPACT).solve().totals()[4] - 2.5";
    quietly(
        "double q = 1; double gain() { return 1; }",
        """
        var heated = Problems.startingFrom((x, t) -> new State(1, 0, 0, 0, 1))
            .withSource((x, t) -> new double[] {0, 0, 0, 0, gain() * q})
            .withOtherBoundaries(BoundaryConditions.slip()).withEndTime(0.1);\
        """);
    assertEquals(0.1, (double) quietly(heat), 1e-12);
    assertEquals(0.5, (double) quietly("double q = 5;", heat), 1e-12);
    assertEquals(
        1.5,
        (double)
            quietly(
                "double gain() { DoubleSupplier three = () -> 3; return three.getAsDouble(); }",
                heat),
        1e-12);
  }

  @Test
  void anObjectSeesThemTooAndLivesOn() {
    quietly(
        "int base = 1; int twice(int k) { return 2 * k; }",
        "class Meter { int read() { return twice(base); } } var meter = new Meter();",
        "IntSupplier plain = new IntSupplier() { public int getAsInt() { return base; } };");
    assertEquals(
        "15 5",
        quietly(
            "int base = 5; int twice(int k) { return 3 * k; }",
            "meter.read() + \" \" + plain.getAsInt()"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "double rate = Grids.cube(-1).volume();",
        "int rate = Grids.cube(-1).cellCount();",
        "double rate = \"text\";",
        "Unknown rate = null;",
        "double scaled(double x) { return \"text\"; }",
        "class Tank { int level = \"text\"; }"
      })
  void aFailedDeclarationLeavesTheEarlierOne(String broken) {
    quietly(
        "double rate = 2; double scaled(double x) { return rate * x; } class Tank { double fill() {"
            + " return scaled(3); } } var tank = new Tank();");
    assertFalse(CELLS.run(broken).error().isEmpty());
    assertEquals("2.0 4.0 6.0", quietly("rate + \" \" + scaled(2) + \" \" + tank.fill()"));
  }

  @Test
  void whenATypeChangesTheKernelSaysWhatIsStale() {
    quietly(
        "var k = 1; double half() { return k / 2.0; } DoubleSupplier make() { return () -> k; }");
    quietly(
        "DoubleSupplier direct = () -> k, other = () -> 0; var made = make(); double number ="
            + " half();");
    int maker = CELLS.number();
    quietly(
        "DoubleSupplier indirect = () -> half(); var list = new ArrayList<DoubleSupplier>();",
        "list.add(() -> k);");
    String warning = CELLS.run("var k = 3.0;").warnings();
    assertTrue(
        warning.contains("`k` has changed its type from int to double")
            && warning.contains("cell [" + maker + "]"),
        warning);
    for (String name : new String[] {"direct", "made", "list", "indirect", "number"}) {
      assertEquals(!name.matches("indirect|number"), warning.contains("`" + name + "`"), warning);
    }
    assertEquals(1.5, quietly("indirect.getAsDouble()"));
    // Nothing is stale if the same cell goes on to make it again.
    quietly(
        "var j = 1; DoubleSupplier both = () -> j;", "var j = 2.0; DoubleSupplier both = () -> j;");
  }

  @Test
  void aMethodWithOtherParametersIsSaidToStay() {
    quietly("double side(int n) { return 1; }");
    assertTrue(CELLS.run("double side(double n) { return 2; }").warnings().contains("`side(int)`"));
    quietly("int both(int a) { return 1; } int both(double a) { return 2; }");
  }

  @Test
  void anErrorNamesTheLineOfTheCodeThatRan() {
    quietly("int zero = 0; IntSupplier old = () -> {\n\n  return 1 % zero;\n};");
    String place = "cell [" + CELLS.number() + "], line 3: return 1 % zero;";
    quietly("var saved = old;", "IntSupplier old = () -> 1;", "// c\nimport java.text.*;");
    String error = CELLS.run("saved.getAsInt()").error();
    assertTrue(error.contains(place), error);
  }
}
