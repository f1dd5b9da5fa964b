package ngqi.internal.multigrid;

import java.util.Arrays;

/** A division of rows into groups, which are numbered from 0. */
final class Groups {
  final int[] groupOf;
  final int count;

  /** Group g has the rows from {@code members[starts[g]]} to the next group's start. */
  final int[] starts;

  final int[] members;

  Groups(int[] groupOf) {
    this.groupOf = groupOf;
    count = Arrays.stream(groupOf).max().orElse(-1) + 1;
    starts = new int[count + 1];
    for (int group : groupOf) {
      starts[group + 1]++;
    }
    for (int group = 0; group < count; group++) {
      starts[group + 1] += starts[group];
    }
    members = new int[groupOf.length];
    int[] next = starts.clone();
    for (int row = 0; row < groupOf.length; row++) {
      members[next[groupOf[row]]++] = row;
    }
  }

  /** The same rows, in the groups that these groups are put in. */
  Groups then(Groups outer) {
    return new Groups(Arrays.stream(groupOf).map(group -> outer.groupOf[group]).toArray());
  }

  /** Each row alone, numbered by its place among the members. */
  Groups places() {
    int[] places = new int[members.length];
    for (int place = 0; place < members.length; place++) {
      places[members[place]] = place;
    }
    return new Groups(places);
  }
}
