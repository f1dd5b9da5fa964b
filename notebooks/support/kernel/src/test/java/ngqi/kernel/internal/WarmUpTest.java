package ngqi.kernel.internal;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WarmUpTest {
  @Test
  void givesWayToACellAndGoesOnAfterIt() throws InterruptedException {
    BlockingQueue<String> events = new LinkedBlockingQueue<>();
    Semaphore mayEnd = new Semaphore(0);
    Runnable longJob =
        () -> {
          events.add("began");
          try {
            mayEnd.acquire();
          } catch (InterruptedException stopped) {
            events.add("gave way");
            throw new CancellationException();
          }
        };
    WarmUp warmUp = new WarmUp(List.of(longJob, () -> events.add("next")));
    warmUp.start();
    assertEquals("began", events.poll(60, SECONDS));
    warmUp.cellBegins();
    assertEquals("gave way", events.poll(60, SECONDS));
    mayEnd.release();
    assertNull(events.poll(2, SECONDS));
    warmUp.cellEnds();
    assertEquals("began", events.poll(60, SECONDS));
    assertEquals("next", events.poll(60, SECONDS));
  }
}
