package org.pagesim.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.allocation.Allocation;
import org.pagesim.kernel.memory.PageSpace;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.result.ProcessResult;
import org.pagesim.kernel.result.RunResult;
import org.pagesim.kernel.result.Times;
import org.pagesim.policy.PolicySpec;
import org.pagesim.sweep.Workers;
import org.pagesim.traces.Trace;
import org.pagesim.traces.TraceEdits;
import org.pagesim.workloads.jobs.JobMix;

/** One scenario from start to result. */
final class Run {
  private final Workload workload;
  private final Scenario scenario;
  private final long[] tableBytes;
  private final @Nullable SharePlan plan;
  private final Comparison comparison;
  private final @Nullable OrderLog log;
  private final Kernel kernel;
  private final Statistics statistics;

  /** Runs the kernel, and the baselines beside it if there are {@code workers} to spare. */
  Run(
      Workload workload,
      Scenario scenario,
      Baselines baselines,
      long[] tableBytes,
      boolean keepsOrder,
      Workers workers) {
    this.workload = workload;
    this.scenario = scenario;
    this.tableBytes = tableBytes;
    plan =
        scenario.allocation() instanceof Allocation.Local
            ? new SharePlan(
                workload,
                scenario,
                process -> baselines.curve(process, workload.policyOf(process, scenario)))
            : null;
    comparison = new Comparison(workload, scenario, plan, baselines);
    log = keepsOrder && !workload.hasOneOrder() ? new OrderLog(workload.space.pages()) : null;
    IssueOrder order =
        log == null && comparison.orderBound == null
            ? null
            : new IssueOrder(workload.space, comparison.orderBound, log);
    kernel = new Kernel(workload, scenario, plan, order);
    List<Runnable> work = new ArrayList<>(List.of(kernel::run));
    work.addAll(comparison.groundwork());
    workers.runAll(work);
    statistics = new Statistics(kernel, workload.settings, kernel.now());
  }

  /** The references in the order in which they were issued, if it was to be kept. */
  Trace order() {
    return workload.hasOneOrder()
        ? TraceEdits.withoutGaps(workload.job(0).trace())
        : Objects.requireNonNull(log).toTrace(workload.mix.pageBytes());
  }

  RunResult result() {
    List<ProcessResult> processes = kernel.tasks.stream().map(this::process).toList();
    return new RunResult(
        scenario.allocation().label(),
        scenario.frames(),
        Math.min(scenario.degree(), processes.size()),
        processes,
        all(processes),
        statistics.machine(processes, plan == null ? null : plan.optimalStep()),
        kernel.sampler.finish(kernel.now()));
  }

  private ProcessResult process(Task task) {
    List<Task> one = List.of(task);
    PolicySpec policy = workload.policyOf(task.index, scenario);
    Times times = statistics.times(one);
    return new ProcessResult(
        task.job.name(),
        task.job.id(),
        policy.label(),
        policy.seesFuture(),
        plan == null ? null : plan.constantShare(task.index),
        statistics.paging(one, false),
        times,
        statistics.translation(one, tableBytes),
        comparison.optBound(task.index),
        comparison.slowdown(task.index, times.turnaroundNanos()),
        kernel.pools.counters(task.index));
  }

  private ProcessResult all(List<ProcessResult> processes) {
    OptionalDouble slowdown = Statistics.slowdowns(processes).average();
    return new ProcessResult(
        JobMix.ALL,
        "",
        scenario.policy().label(),
        processes.stream().anyMatch(ProcessResult::seesFuture),
        null,
        statistics.paging(kernel.tasks, true),
        statistics.times(kernel.tasks),
        statistics.translation(kernel.tasks, tableBytes),
        comparison.optBound(),
        slowdown.isPresent() ? slowdown.getAsDouble() : null,
        kernel.pools.counters(PageSpace.NONE));
  }
}
