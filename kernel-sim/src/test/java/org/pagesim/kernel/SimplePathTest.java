package org.pagesim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pagesim.kernel.result.RunResult;
import org.pagesim.policy.TestTraces;
import org.pagesim.traces.IntColumn;
import org.pagesim.traces.Trace;

/**
 * With no option on, the kernel cuts corners: see {@link Rotation} and {@code SimpleFaults}. A TLB
 * whose misses cost nothing changes no result, but sends each reference the long way.
 */
class SimplePathTest {
  private static final String[][] OPTIONS = {
    {"cpus=2", "schedule=fcfs", "schedule=priority priority=2,0,1,0"},
    {"service=exponential"},
    {"on-exit=keep"},
    {"rebalance"},
    {"samples=9"},
    {"arrival=700ns,0,0,5us"},
    {"repeat=3"},
    {"io-every=7 io-time=90ns", "io-every=1,0,300,50 io-time=0"}
  };

  @Property(tries = 400, seed = "8")
  void theShortWayGivesWhatTheLongWayDoes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder settings = new StringBuilder(Machines.anyTiming(random));
    settings.append(random.nextBoolean() ? "quantum=1ms " : "");
    for (String[] option : OPTIONS) {
      settings.append(random.nextInt(4) == 0 ? Machines.pick(random, option) + " " : "");
    }
    String scenario =
        "%s %s %s %s"
            .formatted(
                random.nextBoolean() ? "lru" : Machines.anyPolicy(random, false),
                Machines.pick(random, "global", "global", "equal"),
                4 + random.nextInt(40),
                1 + random.nextInt(7));

    Trace[] traces = Machines.randomTraces(random, 4);
    traces[0] = withGaps(traces[0], random);

    assertSameBothWays(scenario, settings.toString(), traces);
  }

  private static Trace withGaps(Trace trace, Random random) {
    IntColumn.Builder gaps = new IntColumn.Builder();
    random.ints(trace.length(), 0, 4).forEach(gaps::add);
    return new Trace(
        trace.name(), trace.pageBytes(), trace.pages(), trace.references(), gaps.build());
  }

  @Test
  void theyAgreeOnEnoughPagesToPrefetch() {
    assertSameBothWays(
        "lru global 9000",
        "",
        TestTraces.loop(40_000, 2),
        TestTraces.random(1, 100_000, 12_000, 1));
  }

  @Test
  void theyAgreeOnManyProcesses() {
    assertSameBothWays("lru global 900", "", Machines.randomTraces(new Random(1), 300));
    Trace[] large = new Trace[40];
    Arrays.setAll(large, process -> TestTraces.loop(1000 + process, 2));
    assertSameBothWays("lru global 30000", "", large);
    assertSameBothWays("lru equal 41000", "", large);
  }

  private static void assertSameBothWays(String scenario, String settings, Trace... traces) {
    assertThat(figures(Machines.run(scenario, settings, traces)))
        .isEqualTo(figures(Machines.run(scenario, settings + " tlb=1 walk-time=0", traces)));
  }

  private static List<Object> figures(RunResult run) {
    List<Object> figures = new ArrayList<>(List.of(run.machine(), run.series()));
    Stream.concat(run.processes().stream(), Stream.of(run.all()))
        .map(p -> Arrays.asList(p.paging(), p.times(), p.optBound(), p.slowdown(), p.counters()))
        .forEach(figures::add);
    return figures;
  }
}
