package org.pagesim.kernel;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.result.RunResult;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;
import org.pagesim.kernel.translation.RadixTable;
import org.pagesim.policy.PolicySpec;
import org.pagesim.policy.catalog.PolicyCatalog;
import org.pagesim.sweep.Workers;
import org.pagesim.traces.SettingException;
import org.pagesim.traces.Trace;
import org.pagesim.workloads.jobs.Job;
import org.pagesim.workloads.jobs.JobMix;

/**
 * A mix of jobs on one machine, to be run under any number of scenarios. Runs are independent and
 * may go on any thread; what they have in common is worked out once.
 */
public final class Simulation {
  private final Workload workload;
  private final Workers workers;
  private final Baselines baselines;
  private final long[] tableBytes;

  /** With the standard policies, on all cores. */
  public Simulation(JobMix mix, KernelSettings settings) {
    this(mix, settings, 0, PolicyCatalog.standard(), Workers.allCores());
  }

  /**
   * Prepares a study.
   *
   * @param jobCount the jobs are copied in turn until there are this many, for the highest degree
   * @param catalog resolves {@code process-policy}
   * @throws SettingException if the settings do not fit each other or the mix
   */
  public Simulation(
      JobMix mix, KernelSettings settings, int jobCount, PolicyCatalog catalog, Workers workers) {
    this.workers = workers;
    workload = Workload.of(mix, settings, catalog, jobCount);
    Feasibility.check(workload);
    baselines = new Baselines(workload, workers);
    int levels = settings.get(Settings.PAGE_TABLE_LEVELS);
    List<Job> translated = settings.get(Settings.TLB) == 0 ? List.of() : workload.mix.jobs();
    tableBytes =
        translated.stream().mapToLong(job -> RadixTable.bytes(job.trace(), levels)).toArray();
  }

  /** The jobs as they will run, copies included. */
  public JobMix mix() {
    return workload.mix;
  }

  /** The policies that {@code process-policy} gave. */
  public List<PolicySpec> processPolicies() {
    return List.copyOf(workload.ownPolicies.values());
  }

  /** Refuses an impossible scenario with a {@link SettingException}, and runs nothing. */
  public void check(Scenario scenario) {
    Feasibility.check(workload, scenario);
  }

  /** Checks every scenario, and then runs them side by side. Spare threads run baselines. */
  public List<RunResult> runAll(List<Scenario> scenarios) {
    scenarios.forEach(this::check);
    Workers each = new Workers(Math.max(1, workers.threads() / Math.max(1, scenarios.size())));
    return workers.map(scenarios, scenario -> execute(scenario, null, each));
  }

  /** For a caller with threads of its own: the baselines stay on the calling one. */
  public RunResult run(Scenario scenario) {
    return execute(scenario, null, new Workers(1));
  }

  /** Also hands over the references in the order in which the run issued them. */
  public RunResult run(Scenario scenario, Consumer<Trace> order) {
    return execute(scenario, order, workers);
  }

  private RunResult execute(Scenario scenario, @Nullable Consumer<Trace> order, Workers own) {
    check(scenario);
    try {
      Run run = new Run(workload, scenario, baselines, tableBytes, order != null, own);
      if (order != null) {
        order.accept(run.order());
      }
      return run.result();
    } catch (ArithmeticException e) {
      SettingException tooLong =
          new SettingException(
              "the run outlasts a 64-bit clock of nanoseconds; use shorter times, such as"
                  + " --read-time");
      tooLong.initCause(e);
      throw tooLong;
    }
  }
}
