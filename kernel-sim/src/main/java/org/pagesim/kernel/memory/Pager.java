package org.pagesim.kernel.memory;

import java.util.BitSet;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;

/** Handles faults: wakes the page-out daemon, loads the page, and reads ahead. */
final class Pager {
  private final Memory memory;
  private final Demand demand;
  private final boolean zeroFills;
  private final int readAhead;
  private final int[] successors;
  private final int totalFrames;
  private final long lowMark;
  private final long highMark;

  /**
   * By identity: the pages that have ever been referenced. Bits, so that they stay in the cache.
   */
  private final BitSet touched;

  Pager(Memory memory, Demand demand, KernelSettings settings, int totalFrames) {
    this.memory = memory;
    this.demand = demand;
    this.totalFrames = totalFrames;
    zeroFills = settings.get(Settings.FIRST_TOUCH) == Settings.FirstTouch.ZERO;
    readAhead = settings.get(Settings.READ_AHEAD);
    successors = readAhead == 0 ? new int[0] : memory.space().successors();
    lowMark = settings.get(Settings.WATERMARKS).lowFrames(totalFrames);
    highMark = settings.get(Settings.WATERMARKS).highFrames(totalFrames);
    touched = new BitSet(memory.space().pages().count());
  }

  /** Whether a fault is no more than a victim's write and its own page's read. */
  boolean onlyReads() {
    return !zeroFills && readAhead == 0 && lowMark == 0;
  }

  /** Handles a reference to a page that is not present, and returns when it will be served. */
  long fault(Task task, int entry, boolean write) {
    PageTables tables = memory.tables();
    int identity = memory.space().identity(entry);
    boolean cold = !touched.get(identity);
    if (cold) {
      touched.set(identity);
    }
    if (tables.hasFrame(entry)) {
      task.account.minorFaults++;
      tables.touch(entry, write);
      memory.hit(task, entry);
      return memory.availableAt(tables.frame(entry));
    }
    task.account.faults++;
    task.account.coldFaults += cold ? 1 : 0;
    Pool pool = memory.poolOf(task.index);
    if (lowMark > 0) {
      pageOut(pool, task);
    }
    int frame = memory.place(task, pool, entry);
    tables.touch(entry, write);
    memory.admit(pool, frame);
    if (cold && zeroFills) {
      return memory.availableAt(frame);
    }
    long served = memory.read(frame);
    if (readAhead > 0) {
      readAhead(task, pool, entry);
    }
    return served;
  }

  /** The daemon. A process's share has its part of the machine's watermarks. */
  private void pageOut(Pool pool, Task waker) {
    if (pool.spare() < lowMark * pool.capacity / totalFrames) {
      long high = highMark * pool.capacity / totalFrames;
      while (pool.spare() < high && pool.used > pool.locked) {
        memory.reclaim(pool, waker);
      }
    }
  }

  /** To the policy, a page read ahead looks like a fault, and its first use like a hit. */
  private void readAhead(Task task, Pool pool, int faulted) {
    PageTables tables = memory.tables();
    int entry = successors[faulted];
    for (int left = Math.min(readAhead, pool.capacity - 1);
        left > 0 && entry != PageSpace.NONE;
        left--) {
      if (!tables.hasFrame(entry) && (!zeroFills || touched.get(memory.space().identity(entry)))) {
        int frame = memory.place(task, pool, entry);
        memory.admit(pool, frame);
        memory.read(frame);
        demand.include(task, entry);
        task.account.prefetches++;
      }
      entry = successors[entry];
    }
  }
}
