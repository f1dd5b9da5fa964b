package ngqi.grid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Orders the groups that each boundary face is in, from the inside out. The first is the face's
 * name: the first that it was given, or a group within that, as an inlet within all the walls.
 */
final class BoundaryNames {
  private final List<List<String>> given;
  private final Map<String, BitSet> members = new LinkedHashMap<>();

  BoundaryNames(int faces) {
    given = new ArrayList<>(Collections.nCopies(faces, List.of()));
  }

  void add(int slot, String name) {
    BitSet faces = members.computeIfAbsent(name, key -> new BitSet());
    if (!faces.get(slot)) {
      faces.set(slot);
      given.set(slot, Stream.concat(given.get(slot).stream(), Stream.of(name)).toList());
    }
  }

  /** In the order that they were added in. */
  List<List<String>> asGiven() {
    return ordered(groups -> groups);
  }

  List<List<String>> settle(Consumer<String> note) {
    List<List<String>> settled = ordered(this::insideOut);
    members.forEach(
        (group, faces) -> {
          int[] shared =
              faces.stream().filter(slot -> !given.get(slot).get(0).equals(group)).toArray();
          if (shared.length > 0) {
            note.accept(
                "%d faces of \"%s\" are in %s too. They are named %s, and count in the forces and flows of each group."
                    .formatted(
                        shared.length, group, firsts(given, shared), firsts(settled, shared)));
          }
        });
    return settled;
  }

  private static List<String> firsts(List<List<String>> groups, int[] slots) {
    return Arrays.stream(slots)
        .mapToObj(slot -> groups.get(slot).get(0))
        .distinct()
        .sorted()
        .toList();
  }

  private List<List<String>> ordered(UnaryOperator<List<String>> order) {
    Map<List<String>, List<String>> known = new HashMap<>();
    known.put(List.of(), List.of(NamedMesh.UNTAGGED));
    return given.stream().map(groups -> known.computeIfAbsent(groups, order)).toList();
  }

  private List<String> insideOut(List<String> groups) {
    List<String> left = new ArrayList<>(groups);
    List<String> order = new ArrayList<>();
    while (!left.isEmpty()) {
      String inner = left.get(0);
      for (String group : left) {
        inner = isWithin(group, inner) ? group : inner;
      }
      left.remove(inner);
      order.add(inner);
    }
    return List.copyOf(order);
  }

  private boolean isWithin(String part, String whole) {
    BitSet inner = Objects.requireNonNull(members.get(part));
    BitSet outer = Objects.requireNonNull(members.get(whole));
    return !inner.equals(outer) && inner.stream().allMatch(outer::get);
  }
}
