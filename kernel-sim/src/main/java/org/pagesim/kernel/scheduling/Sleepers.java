package org.pagesim.kernel.scheduling;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.process.State;
import org.pagesim.kernel.process.Task;

/**
 * The blocked processes, by waking time and then by the order in which they blocked. Most wait for
 * a page and then simply go on, and a device serves those mostly in order. They are in a plain
 * queue, the line, and only the others in a heap.
 */
public final class Sleepers {
  private static final Comparator<Task> ORDER =
      Comparator.<Task>comparingLong(task -> task.wakeNanos)
          .thenComparingLong(task -> task.sleepOrder);

  private final PriorityQueue<Task> others = new PriorityQueue<>(ORDER);

  // The line is linked through its tasks, since each fault goes through it.
  private @Nullable Task first;
  private @Nullable Task last;
  private int length;
  private long added;

  /** Takes a process that is blocked or waits for its own I/O. */
  public void add(Task task) {
    boolean goesOn = task.account.state() == State.BLOCKED && !task.stream.isStopped();
    if (goesOn && (last == null || last.wakeNanos <= task.wakeNanos)) {
      joinLine(task);
    } else {
      task.sleepOrder = added++;
      others.add(task);
    }
  }

  /** Takes a blocked process that will simply go on, and wakes no sooner than any in the line. */
  public void joinLine(Task task) {
    task.sleepOrder = added++;
    if (last == null) {
      first = task;
    } else {
      last.behind = task;
    }
    last = task;
    length++;
  }

  /** Has a process join the line, and takes the first from it, which may be the same. */
  public Task exchange(Task task) {
    if (first == null) {
      return task;
    }
    joinLine(task);
    return leaveLine();
  }

  private Task leaveLine() {
    Task task = Objects.requireNonNull(first);
    if (--length == 0) {
      first = null;
      last = null;
    } else {
      first = task.behind;
    }
    return task;
  }

  public int lineLength() {
    return length;
  }

  /** When the first wakes, or {@link Long#MAX_VALUE}. */
  public long nextNanos() {
    return Math.min(nextInLine(), nextOutOfLine());
  }

  public long nextInLine() {
    return wakeOf(first);
  }

  public long nextOutOfLine() {
    return wakeOf(others.peek());
  }

  private static long wakeOf(@Nullable Task task) {
    return task == null ? Long.MAX_VALUE : task.wakeNanos;
  }

  public Task removeFirst() {
    boolean outOfLine =
        !others.isEmpty() && (first == null || ORDER.compare(others.element(), first) < 0);
    return outOfLine ? others.remove() : leaveLine();
  }
}
