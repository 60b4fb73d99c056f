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
  /** With fewer pages, a policy's arrays stay in the processor's cache anyway. */
  private static final int PREFETCH_FROM_PAGES = 1 << 15;

  /** With more processes, what is fetched for a block has left the cache before its turn. */
  private static final int PREFETCH_UP_TO_PROCESSES = 32;

  final Memory memory;
  final SimpleFaults simpleFaults;
  final Residency mapped;
  final long referenceNanos;
  final long instructionNanos;
  final long faultNanos;
  final boolean prefetches;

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
    referenceNanos = settings.get(Settings.REFERENCE_TIME);
    instructionNanos = settings.get(Settings.INSTRUCTION_TIME);
    faultNanos = settings.get(Settings.FAULT_TIME);
    prefetches =
        memory.space().pages().count() >= PREFETCH_FROM_PAGES
            && memory.space().processCount() <= PREFETCH_UP_TO_PROCESSES;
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
   * Issues hits up to {@code end} in the stream's block or to a deadline, and returns the time. A
   * fault ends the stretch, and is issued with it if it is simple.
   */
  public long run(Task task, int end, long now, long deadline) {
    Pool pool = memory.poolOf(task.index);
    return pool.loop.run(this, pool, task, end, now, deadline);
  }

  /**
   * Issues one reference of any kind, and returns when its CPU time ends. A fault sets the task's
   * waking time.
   */
  public long reference(int cpu, Task task, long now) {
    ReferenceStream stream = task.stream;
    int reference = stream.references[stream.cursor];
    long end = now + referenceNanos + stream.gaps[stream.cursor++] * instructionNanos;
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
