package ngqi.kernel.internal.advice;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import ngqi.kernel.internal.source.Javac;
import org.jspecify.annotations.Nullable;

/** The project's Javadoc as plain text, from the public sources that the kernel's jar carries. */
final class Javadocs {
  private final List<String> packages;

  Javadocs(List<String> packages) {
    this.packages = packages;
  }

  /**
   * Every public form of a member, or with no member's name the type. A constructor has the type's.
   */
  Optional<String> of(String type, String member) {
    for (String name : packages) {
      String file = "/META-INF/sources/" + name.replace('.', '/') + "/" + type + ".java";
      try (InputStream in = Javadocs.class.getResourceAsStream(file)) {
        if (in != null) {
          return describe(new String(in.readAllBytes(), StandardCharsets.UTF_8), member);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.empty();
  }

  private static Optional<String> describe(String source, String member) throws IOException {
    JavacTask task = Javac.task(source, Map.of(), problem -> {});
    CompilationUnitTree unit = task.parse().iterator().next();
    ClassTree type = (ClassTree) unit.getTypeDecls().get(0);
    String owner = type.getSimpleName().toString();
    Trees trees = Trees.instance(task);
    String about = plain(trees.getDocComment(TreePath.getPath(unit, type)));
    List<String> forms = new ArrayList<>();
    List<String> components = new ArrayList<>();
    boolean explained = false;
    for (Tree tree : type.getMembers()) {
      String heading = heading(tree, type, member);
      if (tree instanceof VariableTree field
          && !field.getModifiers().getFlags().contains(Modifier.STATIC)
          && type.getKind() == Tree.Kind.RECORD) {
        components.add(field.getType() + " " + field.getName());
      }
      if (!heading.isEmpty()) {
        String text = plain(trees.getDocComment(TreePath.getPath(unit, tree)));
        explained |= !text.isEmpty();
        forms.add((heading + "\n" + text.indent(4)).strip());
      }
    }
    if (!explained) {
      String whole =
          components.isEmpty() ? owner : owner + "(" + String.join(", ", components) + ")";
      forms.add(whole + "\n" + about.indent(4).stripTrailing());
    }
    boolean known =
        member.isEmpty()
            || member.equals(owner)
            || !components.isEmpty()
            || explained
            || forms.size() > 1;
    return known ? Optional.of(String.join("\n\n", forms)) : Optional.empty();
  }

  /** Empty unless the tree is a public member of this name. */
  private static String heading(Tree tree, ClassTree type, String member) {
    String owner = type.getSimpleName().toString();
    if (tree instanceof VariableTree field
        && field.getName().contentEquals(member)
        && field.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
      return field.getType() + " " + owner + "." + member;
    }
    if (tree instanceof MethodTree method
        && method.getName().contentEquals(member.equals(owner) ? "<init>" : member)
        && (type.getKind() == Tree.Kind.INTERFACE
            || method.getModifiers().getFlags().contains(Modifier.PUBLIC))) {
      String parameters =
          method.getParameters().stream()
              .map(Tree::toString)
              .collect(Collectors.joining(", ", "(", ")"));
      return (member.equals(owner)
              ? "new " + owner
              : method.getReturnType() + " " + owner + "." + member)
          + parameters;
    }
    return "";
  }

  private static String plain(@Nullable String comment) {
    return Objects.requireNonNullElse(comment, "")
        .replaceAll("(?m)^ ", "")
        .replaceAll("(?s)<pre>\\{@code\n(.*?)}</pre>", "$1")
        .replaceAll("\\{@(?:code|link)\\s+#?([^}]*)}", "$1")
        .replaceAll("(?<=\\w)#(?=\\w)", ".")
        .replaceAll("</?(p|pre|ul|ol|b|i|em)>", "")
        .replace("<li>", "- ")
        .replaceAll("@param (\\w+)", "$1:")
        .replace("@return", "Returns")
        .replace("@throws", "Throws")
        .strip();
  }
}
