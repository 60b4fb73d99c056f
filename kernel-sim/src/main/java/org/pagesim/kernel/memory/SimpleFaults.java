package org.pagesim.kernel.memory;

import org.pagesim.kernel.device.PagingDevice;
import org.pagesim.kernel.process.Task;
import org.pagesim.replay.Residency;
import org.pagesim.traces.Trace;

/**
 * What {@link Pager} and {@link Memory} come to when pages are private, the device has one channel
 * and no option is on. A read then follows all earlier transfers of its frame by itself, so a fault
 * needs only the present and dirty bits, and leaves the frame to the {@link Backlog}.
 */
final class SimpleFaults {
  private final Memory memory;
  private final PageSpace space;
  private final PagingDevice device;
  private final Backlog backlog;
  private final Residency mapped;

  /** Only for the locked bits, which are never behind. */
  private final PageTables tables;

  SimpleFaults(Memory memory) {
    this.memory = memory;
    space = memory.space();
    device = memory.device;
    backlog = memory.backlog;
    tables = memory.tables();
    mapped = tables.mapped;
  }

  /** Gives a free frame to the page of a reference, which is to an entry. */
  void fill(Task task, Pool pool, int reference, long now) {
    pool.requireRoom();
    pool.used++;
    task.account.addResident(1, now);
    load(task, PageSpace.NONE, reference);
  }

  /** Gives it the frame of the policy's victim, whose write starts no sooner than {@code end}. */
  void replace(Task task, Pool pool, int victim, int reference, long now, long end) {
    int entry = pool.base + victim;
    if (victim < 0
        || victim >= pool.pageCount
        || !mapped.isPresent(entry)
        || (pool.locked > 0 && tables.isLocked(entry))) {
      // Either an ended process left the page behind, or the policy is broken.
      memory.free(pool, victim, task);
      fill(task, pool, reference, now);
      return;
    }
    Task owner = task.holds(entry) ? task : memory.task(space.owner(entry));
    if (owner != task) {
      task.stealsFrom(owner);
      owner.account.addResident(-1, now);
      task.account.addResident(1, now);
    }
    if (mapped.unload(entry) != 0) {
      owner.account.writebacks++;
      device.write(end);
    }
    load(task, entry, reference);
  }

  private void load(Task task, int victim, int reference) {
    int entry = Trace.page(reference);
    mapped.load(reference);
    backlog.add(victim, entry);
    task.account.faults++;
    // A trace numbers its pages in the order of their first references.
    task.account.coldFaults = Math.max(task.account.coldFaults, entry - task.base + 1);
  }

  /** Returns when the page will have arrived. */
  long read(long earliest) {
    return device.read(earliest);
  }
}
