package org.pagesim.kernel.memory;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.device.PagingDevice;
import org.pagesim.kernel.process.State;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.translation.Translation;
import org.pagesim.policy.BrokenPolicyException;
import org.pagesim.policy.Policy;

/** Moves pages into and out of frames, keeping the tables, the pools and the accounts in step. */
public final class Memory {
  final Backlog backlog;
  final PagingDevice device;

  private final PageSpace space;
  private final Task[] tasks;
  private final @Nullable Pool[] pools;

  /**
   * When each page's last write-back ends. Empty if the device's order alone keeps reads behind.
   */
  private final long[] writtenAt;

  private long now;

  /** When requests made now reach the device: after the CPU time of the fault in hand, if any. */
  private long submitAt;

  public Memory(
      PageSpace space,
      int frameCount,
      List<Task> tasks,
      PagingDevice device,
      Translation translation) {
    this.space = space;
    this.device = device;
    this.tasks = tasks.toArray(Task[]::new);
    backlog =
        new Backlog(
            space, this.tasks, new PageTables(space, translation), new FrameTable(frameCount));
    pools = new Pool[tasks.size()];
    writtenAt = new long[device.reorders() ? space.pages().count() : 0];
  }

  public PageSpace space() {
    return space;
  }

  public PageTables tables() {
    return backlog.tables();
  }

  public FrameTable frames() {
    return backlog.frames();
  }

  Task task(int process) {
    return tasks[process];
  }

  /** The pool of a process that has been admitted. */
  public Pool poolOf(int process) {
    return Objects.requireNonNull(pools[process]);
  }

  void setPool(int process, @Nullable Pool pool) {
    pools[process] = pool;
  }

  public void setTime(long nowNanos, long submitNanos) {
    now = nowNanos;
    submitAt = submitNanos;
  }

  /** Marks a process as ended, and takes its mappings away. Its pages keep their frames. */
  public void end(Task task) {
    PageTables tables = tables();
    task.account.enter(State.EXITED, now);
    for (int entry = task.base; entry < space.end(task.index); entry++) {
      tables.unmap(entry);
    }
  }

  /** Tells the policy that holds a page of a hit. A shared page may be in another's share. */
  void hit(Task task, int entry) {
    if (space.identity(entry) == entry) {
      Pool pool = poolOf(task.index);
      pool.policy.hit(entry - pool.base);
      return;
    }
    int frame = tables().frame(entry);
    Pool pool = poolOf(frames().owner(frame));
    pool.policy.hit(frames().entry(frame) - pool.base);
  }

  /**
   * Finds a page a frame, evicting if the policy says so. The caller then calls {@link #admit}.
   *
   * @return the frame
   */
  int place(Task task, Pool pool, int entry) {
    // A pool that spans the shared stretches knows a shared page by its identity.
    int identity = space.identity(entry);
    int known = identity - pool.base < pool.pageCount ? identity : entry;
    pool.policy.fault(known - pool.base);
    int frame;
    if (pool.policy.needsVictim(known - pool.base, pool.spare())) {
      frame = evict(pool, pool.policy.evict(known - pool.base), task);
    } else {
      pool.requireRoom();
      frame = frames().take(now);
    }
    frames().assign(frame, known, task.index);
    tables().setFrame(entry, frame);
    pool.used++;
    task.account.addResident(1, now);
    return frame;
  }

  void admit(Pool pool, int frame) {
    pool.policy.admit(frames().entry(frame) - pool.base);
  }

  /** Reads the frame's new page, once the frame is free and the page's last write has ended. */
  long read(int frame) {
    long earliest = availableAt(frame);
    if (writtenAt.length > 0) {
      earliest = Math.max(earliest, writtenAt[space.identity(frames().entry(frame))]);
    }
    long end = device.read(earliest);
    frames().setBusyUntil(frame, end);
    return end;
  }

  long availableAt(int frame) {
    return Math.max(submitAt, frames().busyUntil(frame));
  }

  void writeBack(int frame) {
    long end = device.write(availableAt(frame));
    frames().setBusyUntil(frame, end);
    if (writtenAt.length > 0) {
      writtenAt[space.identity(frames().entry(frame))] = end;
    }
    tasks[frames().owner(frame)].account.writebacks++;
  }

  /** Has the policy give up a page, on behalf of {@code thief}, and frees the frame. */
  void reclaim(Pool pool, Task thief) {
    free(pool, pool.policy.evict(Policy.NONE), thief);
  }

  /** Frees the frame of a page that the policy has given up. */
  void free(Pool pool, int victim, Task thief) {
    frames().free(evict(pool, victim, thief));
  }

  private int evict(Pool pool, int victim, Task thief) {
    int entry = pool.base + victim;
    if (victim < 0
        || victim >= pool.pageCount
        || !tables().hasFrame(entry)
        || tables().isLocked(entry)) {
      throw BrokenPolicyException.badVictim(pool.spec, victim);
    }
    int frame = tables().frame(entry);
    thief.stealsFrom(tasks[frames().owner(frame)]);
    vacate(pool, frame, true);
    return frame;
  }

  /** Frees a page's frame behind its policy's back; the caller has the policy forget it. */
  void remove(int entry, boolean keepContents) {
    int frame = tables().frame(entry);
    vacate(poolOf(frames().owner(frame)), frame, keepContents);
    frames().free(frame);
  }

  private void vacate(Pool pool, int frame, boolean keepContents) {
    int bits = tables().clear(frames().entry(frame));
    if (keepContents && (bits & PageTables.DIRTY) != 0) {
      writeBack(frame);
    }
    pool.used--;
    pool.locked -= (bits & PageTables.LOCKED) == 0 ? 0 : 1;
    tasks[frames().owner(frame)].account.addResident(-1, now);
  }

  /**
   * A process gives up a page of the global pool, as its working set moves on or it is swapped out.
   * A locked page stays, and so does one that another process has mapped.
   */
  public void release(Task task, int entry) {
    if (tables().isLocked(entry)) {
      return;
    }
    tables().unmap(entry);
    if (!tables().isPresentAnywhere(entry)) {
      if (tables().hasFrame(entry)) {
        remove(entry, true);
      }
      poolOf(task.index).policy.forget(space.identity(entry));
    }
  }
}
