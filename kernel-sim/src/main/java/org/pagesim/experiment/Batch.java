package org.pagesim.experiment;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.pagesim.experiment.store.Measurement;
import org.pagesim.kernel.Scenario;
import org.pagesim.sweep.Lazy;

/** The tasks that share a bench. It is set up for the first of them, and let go after the last. */
final class Batch {
  private final Supplier<Bench> setUp;
  private final Lazy<Bench> bench = new Lazy<>();
  private final AtomicInteger waiting = new AtomicInteger();

  Batch(Supplier<Bench> setUp) {
    this.setUp = setUp;
  }

  /** Announces one call of {@link #measure}. */
  void expect() {
    waiting.incrementAndGet();
  }

  List<Measurement> measure(List<Scenario> points) {
    List<Measurement> measured = bench.get(setUp).measure(points);
    if (waiting.decrementAndGet() == 0) {
      bench.drop();
    }
    return measured;
  }
}
