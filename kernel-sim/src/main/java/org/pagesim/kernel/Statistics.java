package org.pagesim.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.process.Account;
import org.pagesim.kernel.process.State;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.result.MachineResult;
import org.pagesim.kernel.result.Paging;
import org.pagesim.kernel.result.ProcessResult;
import org.pagesim.kernel.result.Times;
import org.pagesim.kernel.result.TranslationCost;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;

/** Turns the accounts of a finished run into its measurements. */
final class Statistics {
  private final Kernel kernel;
  private final long end;
  private final double processorNanos;
  private final long faultNanos;
  private final long switchNanos;

  Statistics(Kernel kernel, KernelSettings settings, long end) {
    this.kernel = kernel;
    this.end = end;
    processorNanos = (double) end * settings.get(Settings.CPUS);
    faultNanos = settings.get(Settings.FAULT_TIME);
    switchNanos = settings.get(Settings.SWITCH_TIME);
  }

  /** For one task, or summed over all of them. */
  Paging paging(List<Task> tasks, boolean whole) {
    Map<String, Long> stolenFrom = Map.of();
    long life = end;
    if (!whole) {
      Task task = tasks.get(0);
      stolenFrom = task.account.thefts.byVictim(kernel.tasks);
      life = turnaround(task) - task.account.nanosIn(State.QUEUED);
    }
    return new Paging(
        tasks.stream().mapToLong(task -> task.stream.position()).sum(),
        sum(tasks, account -> account.faults),
        sum(tasks, account -> account.coldFaults),
        sum(tasks, account -> account.minorFaults),
        sum(tasks, account -> account.writebacks),
        sum(tasks, account -> account.prefetches),
        sum(tasks, account -> account.swapOuts),
        sum(tasks, account -> account.thefts.total()),
        sum(tasks, account -> account.framesLost),
        stolenFrom,
        ratio(tasks.stream().mapToDouble(task -> task.account.frameNanos()).sum(), (double) life));
  }

  Times times(List<Task> tasks) {
    long running = in(tasks, State.RUNNING);
    long switches = sum(tasks, account -> account.switches);
    long system =
        sum(tasks, account -> account.faults + account.minorFaults) * faultNanos
            + switches * switchNanos
            + walkNanos(tasks);
    return new Times(
        tasks.stream().mapToLong(task -> task.account.stateSince()).max().orElseThrow(),
        tasks.stream().mapToLong(Statistics::turnaround).reduce(0, Math::addExact),
        running,
        in(tasks, State.READY),
        in(tasks, State.BLOCKED) + in(tasks, State.IO_WAIT),
        in(tasks, State.SWAPPED) + in(tasks, State.QUEUED),
        system,
        in(tasks, State.IO_WAIT),
        in(tasks, State.QUEUED),
        switches,
        ratio((double) running, processorNanos),
        ratio((double) (running - system), processorNanos));
  }

  /** {@code tableBytes} is by process, and empty if there is no TLB. */
  @Nullable TranslationCost translation(List<Task> tasks, long[] tableBytes) {
    if (tableBytes.length == 0) {
      return null;
    }
    long bytes = tasks.stream().mapToLong(task -> tableBytes[task.index]).sum();
    return new TranslationCost(sum(tasks, account -> account.tlbMisses), walkNanos(tasks), bytes);
  }

  MachineResult machine(List<ProcessResult> processes, @Nullable Integer splitStep) {
    double[] speeds = slowdowns(processes).map(slowdown -> 1 / slowdown).toArray();
    double sum = Arrays.stream(speeds).sum();
    double squares = Arrays.stream(speeds).map(speed -> speed * speed).sum();
    return new MachineResult(
        kernel.device.utilization(end),
        ratio(processes.size() * 1e9, (double) end),
        speeds.length == 0 ? null : sum * sum / (speeds.length * squares),
        splitStep);
  }

  static DoubleStream slowdowns(List<ProcessResult> processes) {
    return processes.stream()
        .flatMap(process -> Stream.ofNullable(process.slowdown()))
        .mapToDouble(Double::doubleValue);
  }

  private long walkNanos(List<Task> tasks) {
    return sum(tasks, account -> account.tlbMisses) * kernel.translation.walkNanos();
  }

  private static long turnaround(Task task) {
    return task.account.stateSince() - task.job.arrivalNanos();
  }

  private static long in(List<Task> tasks, State state) {
    return sum(tasks, account -> account.nanosIn(state));
  }

  private static long sum(List<Task> tasks, ToLongFunction<Account> figure) {
    return tasks.stream().mapToLong(task -> figure.applyAsLong(task.account)).sum();
  }

  private static double ratio(double part, double whole) {
    return whole == 0 ? 0 : part / whole;
  }
}
