package org.pagesim.kernel.process;

import org.jspecify.annotations.Nullable;
import org.pagesim.workloads.jobs.Job;

/** A process while the kernel runs it. */
public final class Task {
  /** Its place in input order. */
  public final int index;

  public final Job job;

  /** Where its page table starts among all the entries. */
  public final int base;

  private final int pageCount;

  public final ReferenceStream stream;
  public final Account account;

  /** When its last reference will have been served, or its own I/O will end. */
  public long wakeNanos;

  /** Breaks ties between tasks that wake at the same time. */
  public long sleepOrder;

  /** The next in the line of sleepers, while there is one. */
  public @Nullable Task behind;

  /** Load control has taken its memory. It runs no further until it is swapped in. */
  public boolean swappedOut;

  public Task(int index, Job job, int base, int processes) {
    this.index = index;
    this.job = job;
    this.base = base;
    this.pageCount = job.pageCount();
    this.account = new Account(processes);
    this.stream = new ReferenceStream(job);
  }

  /** Whether an entry is in its own page table. */
  public boolean holds(int entry) {
    return Integer.compareUnsigned(entry - base, pageCount) < 0;
  }

  /** Counts a frame that it takes, if the owner is another live process. */
  public void stealsFrom(Task owner) {
    if (owner != this && !owner.hasExited()) {
      owner.account.framesLost++;
      account.thefts.add(owner.index);
    }
  }

  public boolean hasExited() {
    return account.hasExited();
  }
}
