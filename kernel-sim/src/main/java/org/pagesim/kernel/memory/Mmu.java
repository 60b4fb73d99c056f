package org.pagesim.kernel.memory;

import java.util.function.Consumer;
import org.pagesim.kernel.process.ReferenceStream;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;
import org.pagesim.kernel.translation.Translation;
import org.pagesim.replay.Residency;
import org.pagesim.traces.Trace;

/** Carries out a process's references: translates them, times them, and raises their faults. */
public final class Mmu {
  final Memory memory;
  final SimpleFaults simpleFaults;
  final Residency mapped;
  final CpuTime cpuTime;
  final long faultNanos;
  final Lookahead lookahead;

  private final boolean faultsAreSimple;
  private final Translation translation;
  private final Demand demand;
  private final Pager pager;
  private final Consumer<Task> beforeLoad;

  /** {@code beforeLoad} is told of a process that is about to take a frame. */
  public Mmu(
      Memory memory,
      Translation translation,
      Demand demand,
      KernelSettings settings,
      int frames,
      Consumer<Task> beforeLoad) {
    this.memory = memory;
    this.translation = translation;
    this.demand = demand;
    this.beforeLoad = beforeLoad;
    mapped = memory.tables().mapped;
    simpleFaults = new SimpleFaults(memory);
    pager = new Pager(memory, demand, settings, frames);
    cpuTime = new CpuTime(settings);
    faultNanos = settings.get(Settings.FAULT_TIME);
    lookahead = new Lookahead(memory.space(), mapped);
    faultsAreSimple = hitsAreSimple() && pager.onlyReads() && !memory.device.reorders();
  }

  /** Whether a hit is no more than its bits and its policy, so that {@link #run} may be used. */
  public boolean hitsAreSimple() {
    return !translation.isModelled() && !demand.isMeasured() && !memory.space().hasSharing();
  }

  /** Whether a fault, too, needs neither its frame's number nor any option. */
  public boolean faultsAreSimple() {
    return faultsAreSimple;
  }

  /**
   * Issues hits, no further than {@code end} in the stream's block and none from the deadline on,
   * and returns the time. A fault ends the stretch, and is issued with it if it is simple.
   */
  public long run(Task task, int end, long now, long deadline) {
    Pool pool = memory.poolOf(task.index);
    return pool.loop.run(this, pool, task, end, now, deadline);
  }

  /** A hint that a process blocks, and will run again after {@code waiting} others. */
  public void blocked(Task task, int waiting) {
    if (lookahead.byTurns) {
      lookahead.blocked(task, memory.poolOf(task.index), waiting);
    }
  }

  /**
   * Issues one reference of any kind, and returns when its CPU time ends. A fault sets the task's
   * waking time.
   */
  public long reference(int cpu, Task task, long now) {
    ReferenceStream stream = task.stream;
    int reference = stream.references[stream.cursor];
    long end = now + cpuTime.of(stream, stream.cursor++);
    int entry = task.base + Trace.page(reference);
    boolean walks = translation.misses(cpu, task.index, entry);
    boolean present = mapped.isPresent(entry);
    end += (walks ? translation.walkNanos() : 0) + (present ? 0 : faultNanos);
    memory.setTime(now, end);
    if (demand.isMeasured()) {
      boolean loads = !present && !memory.tables().hasFrame(entry);
      demand.reference(task, entry, loads);
      if (loads) {
        beforeLoad.accept(task);
      }
    }
    if (present) {
      mapped.touch(Trace.reference(task.base, false) + reference);
      memory.hit(task, entry);
    } else {
      task.wakeNanos = pager.fault(task, entry, Trace.isWrite(reference));
    }
    if (walks) {
      task.account.tlbMisses++;
      if (mapped.isPresent(entry)) {
        translation.fill(cpu, entry);
      }
    }
    return end;
  }
}
