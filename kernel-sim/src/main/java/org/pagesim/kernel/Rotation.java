package org.pagesim.kernel;

import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.memory.Mmu;
import org.pagesim.kernel.process.ReferenceStream;
import org.pagesim.kernel.process.State;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.scheduling.Cpu;
import org.pagesim.kernel.scheduling.Dispatcher;
import org.pagesim.kernel.scheduling.Scheduler;
import org.pagesim.kernel.scheduling.Sleepers;

/**
 * The common round of one processor, one queue and one channel: a process runs until it faults, it
 * blocks, and the next takes over. Pages arrive in the order of the faults, and a process that
 * wakes preempts no one. So the blocked processes are already in the order in which they will run,
 * and each is woken only when its turn comes, with no event.
 *
 * <p>Anything else is left to the event loop, which then also wakes those that are overdue.
 */
final class Rotation {
  private final Dispatcher dispatcher;
  private final Scheduler scheduler;
  private final Sleepers sleepers;
  private final Mmu mmu;
  private final @Nullable IssueOrder order;

  /** The scheduler's queue has run dry. Nothing joins it during a rotation. */
  private boolean noneReady;

  Rotation(Dispatcher dispatcher, Sleepers sleepers, Mmu mmu, @Nullable IssueOrder order) {
    this.dispatcher = dispatcher;
    this.scheduler = dispatcher.scheduler();
    this.sleepers = sleepers;
    this.mmu = mmu;
    this.order = order;
  }

  /** Goes on from {@code start}, and begins nothing at or after {@code horizon}. */
  void run(Cpu cpu, long start, long horizon) {
    long now = start;
    noneReady = false;
    do {
      Task task = cpu.task();
      now = issue(task, now, Math.min(horizon, cpu.quantumEnd));
      cpu.busyUntil = now;
      if (now >= horizon || task.stream.isStopped()) {
        return;
      }
      if (task.wakeNanos > now) {
        if (!passOn(cpu, task, now, horizon)) {
          return;
        }
        now = cpu.busyUntil;
      }
    } while (now < horizon && now < cpu.quantumEnd);
  }

  private long issue(Task task, long now, long deadline) {
    ReferenceStream stream = task.stream;
    int end = stream.fill();
    int first = stream.cursor;
    long time = mmu.run(task, end, now, deadline);
    if (order != null) {
      order.add(task, first, stream.cursor);
    }
    return time;
  }

  /** Blocks the process and starts the next, unless the processor would idle up to the horizon. */
  private boolean passOn(Cpu cpu, Task task, long now, long horizon) {
    Task next = noneReady ? null : scheduler.next();
    noneReady = next == null;
    long start =
        next != null ? now : Math.max(now, Math.min(sleepers.nextInLine(), task.wakeNanos));
    if (start >= horizon) {
      return false;
    }
    mmu.blocked(task, sleepers.lineLength());
    task.account.block(now);
    if (next == null) {
      next = sleepers.exchange(task);
      next.account.runAgain(next.wakeNanos, start);
    } else {
      sleepers.joinLine(task);
      next.account.enter(State.RUNNING, start);
    }
    dispatcher.start(cpu, next, start);
    return true;
  }
}
