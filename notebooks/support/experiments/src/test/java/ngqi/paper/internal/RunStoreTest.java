package ngqi.paper.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import ngqi.paper.internal.experiment.Size;
import ngqi.paper.internal.experiment.Topic;
import ngqi.paper.internal.run.AccuracyRun;
import ngqi.paper.internal.run.Measures;
import ngqi.paper.internal.run.Run;
import ngqi.paper.internal.run.Verification;
import ngqi.paper.internal.run.Workshop;
import ngqi.scheme.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunStoreTest {
  private static final Run RUN = cube(Scheme.NGQI2_FC, 1);
  private static final Measures MEASURES = RUN.compute(new Workshop(solver -> solver));

  @TempDir Path folder;

  private static Run cube(Scheme scheme, long seed) {
    return new AccuracyRun(Verification.STEADY_CUBE, scheme, 5, seed);
  }

  @Test
  void onlyTheSameSettingsAndVersionFindARun() {
    RunStore store = new RunStore(folder, "one");
    store.keep(RUN, MEASURES);
    assertEquals(MEASURES.number("u"), store.find(RUN).orElseThrow().number("u"));
    assertTrue(store.find(cube(Scheme.NGQI2_FC, 2)).isEmpty());
    assertTrue(store.find(cube(Scheme.NGQI2_FC.withDissipation(0.5), 1)).isEmpty());
    assertTrue(new RunStore(folder, "two").find(RUN).isEmpty());
  }

  @Test
  void aDamagedOrMisplacedFileIsNotBelieved() throws IOException {
    RunStore store = new RunStore(folder, "one");
    store.keep(RUN, MEASURES);
    byte[] whole = Files.readAllBytes(store.file(RUN));
    byte[] flipped = whole.clone();
    flipped[whole.length - 12] ^= 1;
    for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length - 1), flipped)) {
      Files.write(store.file(RUN), damaged);
      assertTrue(store.find(RUN).isEmpty());
    }
    Run other = cube(Scheme.FANG1, 1);
    Files.write(store.file(other), whole);
    assertTrue(store.find(other).isEmpty());
  }

  @Test
  void everyRunOfTheFullSetHasAKeyOfItsOwnWithNoAddressInIt() {
    List<Run> runs =
        Arrays.stream(Topic.values())
            .flatMap(topic -> topic.experiment(Size.FULL, true).runs().stream())
            .toList();
    assertEquals(runs.size(), runs.stream().map(Run::toString).distinct().count());
    assertEquals(List.of(), runs.stream().filter(run -> run.toString().contains("@")).toList());
  }
}
