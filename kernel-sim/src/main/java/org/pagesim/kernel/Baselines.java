package org.pagesim.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pagesim.kernel.allocation.Allocation;
import org.pagesim.kernel.allocation.FaultCurve;
import org.pagesim.policy.PolicySpec;
import org.pagesim.replay.OptBound;
import org.pagesim.replay.Replay;
import org.pagesim.stack.StackCurve;
import org.pagesim.sweep.Lazy;
import org.pagesim.sweep.Workers;
import org.pagesim.traces.IntColumn;
import org.pagesim.traces.Trace;
import org.pagesim.workloads.jobs.Job;

/** What a process would do on its own. Each figure is worked out once for a whole study. */
final class Baselines {
  private static final Allocation WHOLE_MEMORY = Allocation.parse("equal");

  /** Copies of a job share their figures, unless a saved profile tells them apart. */
  private record Key(
      boolean timed,
      IntColumn references,
      long ioEvery,
      long ioNanos,
      String id,
      String policy,
      int frames) {}

  private final Workload workload;
  private final Workers workers;
  private final Map<Key, Lazy<Long>> figures = new ConcurrentHashMap<>();
  private final Map<Key, Lazy<StackCurve>> wholeCurves = new ConcurrentHashMap<>();

  Baselines(Workload workload, Workers workers) {
    this.workload = workload;
    this.workers = workers;
  }

  /** The process's faults in a share of its own. */
  long faults(int process, PolicySpec policy, int frames) {
    Trace trace = workload.job(process).trace();
    return figure(false, process, policy, frames)
        .get(
            () ->
                new Replay(
                        trace,
                        workload.foresightOf(process),
                        policy,
                        frames,
                        workload.settings.seed())
                    .finish()
                    .faults());
  }

  /** The fewest faults that the process could have in a share of its own. */
  long optBound(int process, int frames) {
    Trace trace = workload.job(process).trace();
    return figures
        .computeIfAbsent(
            new Key(false, trace.references(), 0, 0, "", "", frames), unused -> new Lazy<>())
        .get(() -> OptBound.faults(trace, frames));
  }

  /** The process's turnaround with the whole machine to itself. */
  long aloneNanos(int process, PolicySpec policy, int frames) {
    return figure(true, process, policy, frames)
        .get(
            () -> {
              Workload alone = workload.alone(process);
              Scenario scenario = new Scenario(policy, WHOLE_MEMORY, frames);
              return new Kernel(
                      alone,
                      scenario,
                      new SharePlan(alone, scenario, unused -> curve(process, policy)),
                      null)
                  .run();
            });
  }

  private Lazy<Long> figure(boolean timed, int process, PolicySpec policy, int frames) {
    return figures.computeIfAbsent(key(timed, process, policy, frames), unused -> new Lazy<>());
  }

  private Key key(boolean timed, int process, PolicySpec policy, int frames) {
    Job job = workload.job(process);
    String id = policy.profile().isPresent() ? job.id() : "";
    return new Key(
        timed, job.trace().references(), job.ioEvery(), job.ioNanos(), id, policy.label(), frames);
  }

  private StackCurve wholeCurve(int process, PolicySpec policy) {
    return wholeCurves
        .computeIfAbsent(key(false, process, policy, 0), unused -> new Lazy<>())
        .get(
            () ->
                new StackCurve(
                    workload.job(process).trace(), workload.foresightOf(process), policy, 0));
  }

  FaultCurve curve(int process, PolicySpec policy) {
    Job job = workload.job(process);
    return new FaultCurve() {
      @Override
      public int ample() {
        // A saved profile may hold frames for pages that never come.
        return job.pageCount() + policy.profile().map(saved -> saved.entries().size()).orElse(0);
      }

      @Override
      public long costPerPoint() {
        return StackCurve.covers(policy) ? 0 : job.trace().length();
      }

      @Override
      public long[] faults(int[] shares) {
        if (StackCurve.covers(policy)) {
          StackCurve whole = wholeCurve(process, policy);
          return Arrays.stream(shares).mapToLong(share -> whole.at(share).faults()).toArray();
        }
        List<Integer> sizes =
            Arrays.stream(shares).mapToObj(share -> Math.min(share, ample())).toList();
        return workers.map(sizes, size -> Baselines.this.faults(process, policy, size)).stream()
            .mapToLong(Long::longValue)
            .toArray();
      }
    };
  }
}
