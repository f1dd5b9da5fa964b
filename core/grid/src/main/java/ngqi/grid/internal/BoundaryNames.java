package ngqi.grid.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Gives each boundary face one name. It keeps its first, unless another is that of a part of the
 * first and would be lost altogether, as an inlet within a group of all the walls.
 */
final class BoundaryNames {
  /** For the name of such a part, that of the group which gave it up. */
  final Map<String, String> enclosing = new HashMap<>();

  private final String[] names;
  private final Map<String, Set<Integer>> further = new LinkedHashMap<>();

  BoundaryNames(int faces) {
    names = new String[faces];
  }

  void add(int slot, String name) {
    if (names[slot] == null) {
      names[slot] = name;
    } else if (!names[slot].equals(name)) {
      further.computeIfAbsent(name, key -> new HashSet<>()).add(slot);
    }
  }

  String[] settle(Consumer<String> note) {
    Arrays.setAll(names, slot -> names[slot] == null ? NamedMesh.UNTAGGED : names[slot]);
    Map<String, Long> sizes =
        Arrays.stream(names).collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    further.forEach(
        (name, slots) -> {
          TreeSet<String> holders =
              slots.stream()
                  .map(slot -> names[slot])
                  .collect(Collectors.toCollection(TreeSet::new));
          boolean takes =
              !sizes.containsKey(name)
                  && holders.size() == 1
                  && slots.size() < sizes.getOrDefault(holders.first(), 0L);
          if (takes) {
            slots.forEach(slot -> names[slot] = name);
            enclosing.put(name, holders.first());
          }
          note.accept(
              "%d faces of \"%s\" are in %s too, and %s."
                  .formatted(
                      slots.size(),
                      name,
                      holders,
                      takes ? "count as \"" + name + "\"" : "keep that first name"));
        });
    return names;
  }
}
