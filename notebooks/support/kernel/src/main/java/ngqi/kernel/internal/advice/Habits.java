package ngqi.kernel.internal.advice;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import ngqi.kernel.internal.source.Masked;

/** What to write in Java, for the Python habits that end in an error. */
final class Habits {
  private record Habit(Pattern sign, String advice) {
    Habit(String sign, String advice) {
      this(Pattern.compile(sign), advice);
    }
  }

  private static final String ARRAY =
      "An array is made as `double[] a = {1, 2};`, or inside a call as `new double[] {1, 2}`.";
  private static final String LOOP =
      "A loop is `for (int i = 0; i < n; i++) { … }`, or `for (double v : a) { … }`.";
  private static final String POWER =
      "A power is `pow(x, 2)`. Only the text of a Formula may use ^ or **.";
  private static final String LOGIC = "Write && for `and`, || for `or`, and ! for `not`.";
  private static final String LENGTH =
      "The length of an array is `a.length`, of a list `list.size()`, and of text `text.length()`.";
  private static final String QUOTES =
      "Text takes double quotes, as in \"wall\". Single ones hold one character.";
  private static final String FORMAT = "`printf(\"x = %.3f%n\", x);`";

  /**
   * In code that does not parse, with its comments and texts blanked. The first that fits is told.
   */
  private static final List<Habit> IN_CODE =
      List.of(
          new Habit(
              "(?m)^\\s*(import\\s+[a-z]+(\\.[a-z]+)*(\\s+as\\s+\\w+)?\\s*$|from\\s+[\\w.]+\\s+import\\b)",
              "This is Java. The library and all of Math are imported already: write `sqrt(x)` and `PI`."),
          new Habit("#", "A comment starts with //."),
          new Habit("\\bf[\"']", "Java has no f-strings. Write " + FORMAT + ", or `\"x = \" + x`."),
          new Habit(
              "\\bdef\\s+\\w+\\s*\\(",
              "A function names its types: `double f(double x) { return 2 * x; }`."),
          new Habit("\\blambda\\b[\\w\\s,]*:", "A lambda is `x -> 2 * x`."),
          new Habit(
              "\\[[^]]*\\bfor\\b",
              "Java has no comprehensions. Make the array, and fill it: `Arrays.setAll(a, i -> …);`."),
          new Habit("\\bfor\\s*\\(?[\\w\\s,]+\\sin\\b", LOOP),
          new Habit("\\belif\\b", "Write `else if (…) { … }`."),
          new Habit(
              "(?m)^\\s*(if|while|else)\\b.*:\\s*$",
              "A condition goes in brackets, and a block in braces: `if (x > 0) { … }`."),
          new Habit(
              "\\bif\\b\\s*[^\\s(][^;{}]*\\belse\\b",
              "For `a if test else b`, write `test ? a : b`."),
          new Habit("\\*\\*", POWER),
          new Habit(
              "\\bint\\s*\\(", "Write `(int) x`. Like Python's int(x), it rounds toward zero."),
          new Habit("\\b(float|double)\\s*\\(", "Write `(double) n`."),
          new Habit(
              "[\\w)\\]] *@ *[a-zA-Z(]",
              "The product of two vectors is `p.dot(q)`, and of two matrices `A.mult(B)`."),
          new Habit(
              "(?m)^\\s*(var\\s+)?\\(?\\w+(\\s*,\\s*\\w+)+\\)?\\s*=[^=]",
              "Java gives one variable a value at a time: `double u = 1, v = 2;`."),
          new Habit("\\w\\s+is\\s+(not\\s+)?(None|null)\\b", "Write `x == null`, or `x != null`."),
          new Habit(
              "\\{\\s*\"[^\"]*\"\\s*:",
              "A dictionary is a Map: `var m = new HashMap<String, Double>(); m.put(\"a\","
                  + " 1.0);`."),
          new Habit("'(|  +)'", QUOTES),
          new Habit("[\\w)\\]]\\s+(and|or)\\s+[\\w(!]|\\bnot\\s+[\\w(]", LOGIC),
          new Habit(
              "\\w\\[[^]?]*:[^]]*]",
              "Java has no slices. Write `Arrays.copyOfRange(a, from, to)`."),
          new Habit(
              "\\w\\[\\w+\\s*,[^]]*]",
              "An array of rows is indexed as `a[i][j]`, and a SimpleMatrix as `A.get(i, j)`."),
          new Habit("(^|[=(,]|\\breturn)\\s*\\[|[(,]\\s*\\{|\\breturn\\s*\\{", ARRAY));

  private static final List<Habit> IN_CALLS =
      List.of(
          new Habit(
              "^\\s*help\\s*\\(\\s*[\\w.]*\\s*\\)",
              "For help on a name, put the cursor on it and press Shift+Tab."),
          new Habit(
              "Exercise\\s*\\.\\s*check\\s*\\(\"[^\"]*\",\\s*\\(([^()]*,)?\\s*(double|int)\\s+\\w+\\s*(,[^()]*)?\\)\\s*->",
              "An answer's parameters are `Double` and `Integer`, not `double` and `int`."));

  /**
   * Undefined names, with any member after them. A method's ends in "()", and a member's starts
   * with a dot.
   */
  private static final List<Habit> IN_NAMES =
      List.of(
          new Habit(
              "^print(ln)?\\b",
              "Write `System.out.println(x);` or "
                  + FORMAT
                  + ". A cell also shows its last value."),
          new Habit("^len\\(\\)|^\\.(length|size|shape)\\b", LENGTH),
          new Habit("^(range|enumerate|zip)\\(\\)", LOOP),
          new Habit("^(True|False|None)\\b", "Java writes `true`, `false` and `null`."),
          new Habit("^(and|or|not)\\b", LOGIC),
          new Habit(
              "^(np|numpy)\\.(dot|cross)$",
              "Vectors have methods for that: `p.dot(q)`, `p.cross(q)`."),
          new Habit("^(np|numpy)\\.(zeros|empty)$", "An array of zeros is `new double[n]`."),
          new Habit("^(np|numpy)\\.array$", ARRAY),
          new Habit(
              "^(np|numpy|math)\\.(sqrt|exp|log|log10|a?(sin|cos|tan)h?|abs|floor|ceil|pow|pi)$",
              "Math's functions need no prefix: `sqrt(x)`, `PI`."),
          new Habit(
              "^(np|numpy)\\b",
              "This is Java, which has no NumPy. Use loops over arrays, or a SimpleMatrix."),
          new Habit("^plt\\b", "Plots are made by `Plots`, as in `Plots.line(\"name\", x, y)`."),
          new Habit("^type\\(\\)", "The class of an object is `x.getClass()`."),
          new Habit(
              "^\\.show\\(\\)",
              "A cell shows its last value. Anywhere else, write `display(plot);`."),
          new Habit("^pi$", "Write `PI`."),
          new Habit(
              "^sum\\(\\)", "Add up in a loop: `double sum = 0; for (double v : a) sum += v;`."),
          new Habit("^str\\(\\)", "Write `\"\" + x`."),
          new Habit(
              "^\\.append\\(\\)",
              "An array has a fixed length. A list grows: `var list = new ArrayList<Double>(); list.add(x);`."));

  /** In the compiler's message, or an exception's name and message. */
  private static final List<Habit> IN_MESSAGES =
      List.of(
          new Habit("binary operator '\\^'", POWER),
          new Habit(
              "(?s)binary operator '[-+*/]'.*\\bVec3\\b",
              "Vectors have methods for that: `p.plus(q)`, `p.minus(q)`, `p.times(2)`, `p.dot(q)`."),
          new Habit(
              "(?s)binary operator '[-+*/]'.*\\[]",
              "Arithmetic does not work on a whole array. Use a loop, or `Arrays.setAll(c, i -> a[i] + b[i]);`."),
          new Habit("Vec3 for unary operator '-'", "Write `p.times(-1)`."),
          new Habit(
              "(?s)binary operator '[<>]=?'\\s+first type: +boolean",
              "Comparisons do not chain. Write `0 < x && x < 1`."),
          new Habit(
              "^[a-z]\\w* has private access in (Vec3|State)",
              "That is a method, and needs brackets: `p.x()`, `state.pressure()`."),
          new Habit(
              "array required, but Vec3",
              "The parts of a vector are `p.x()`, `p.y()` and `p.z()`, or `p.get(i)`."),
          new Habit("array required, but SimpleMatrix", "An entry of a matrix is `A.get(i, j)`."),
          new Habit(
              "found for (max|min)\\((int|double)\\[]\\)",
              "max and min take two numbers. For an array, write"
                  + " `Arrays.stream(a).max().orElseThrow()`."),
          new Habit(
              "found for round\\(\\w+,int\\)",
              "round takes no digits. Write `round(100 * x) / 100.0`, or print with"
                  + " `printf(\"%.2f%n\", x);`."),
          new Habit(
              "^incompatible types: (int|double) cannot be converted to boolean",
              "A number is not true or false. Write `n != 0`."),
          new Habit(
              "self-referencing variable", "To change a variable that exists, leave out `var`."),
          new Habit("char cannot be converted to String", QUOTES),
          new Habit(
              "array required, but \\w*List",
              "An item of a list is `list.get(i)`. Only arrays take [i]."),
          new Habit(
              "List<.*(cannot be converted|conforms) to \\w+\\[]|array initializer needs an explicit",
              "This needs an array, and a list is something else. " + ARRAY),
          new Habit(
              "int\\[] cannot be converted to double\\[]",
              "Declare the array as `double[]`, even if it holds whole numbers."),
          new Habit(
              "missing return|lambda body is|neither value nor void",
              "Every path through the braces must end in `return …;`. The last line is not returned by itself."),
          new Habit(
              "^not a statement",
              "This value would be thrown away. Write `return` before it, or give it a name: `var x = …;`."),
          new Habit(
              "lossy conversion from double to int",
              "A whole number is needed here. Declare the variable as double, or round with `(int) round(x)`."),
          new Habit(
              "must be final or effectively final",
              "A lambda cannot use a local variable that changes. Copy it first: `int k = i;`."),
          new Habit(
              "IndexOutOfBounds.*Index:? -\\d",
              "Java has no negative indices. The last item is `a[a.length - 1]`, or `list.get(list.size() - 1)`."),
          new Habit(
              "IllegalFormatConversion.*[efg] != .*(Integer|Long)",
              "%f, %e and %g need a double. Print a whole number with %d."),
          new Habit(
              "IllegalFormatConversion.*d != .*(Double|Float)",
              "%d needs a whole number. Print a double with %f, %e or %g."));

  private Habits() {}

  static Optional<String> inCode(String code) {
    return first(IN_CODE, Masked.of(code));
  }

  /** In code that parses, but does not compile. */
  static Optional<String> inCall(String code) {
    return first(IN_CALLS, Masked.of(code));
  }

  static Optional<String> inName(String name) {
    return first(IN_NAMES, name);
  }

  static Optional<String> inMessage(String message) {
    return first(IN_MESSAGES, message);
  }

  private static Optional<String> first(List<Habit> habits, String text) {
    return habits.stream()
        .filter(habit -> habit.sign.matcher(text).find())
        .map(Habit::advice)
        .findFirst();
  }
}
