package org.pagesim.kernel.memory;

import org.pagesim.kernel.process.ReferenceStream;
import org.pagesim.kernel.process.Task;
import org.pagesim.policy.PerPolicyCode;
import org.pagesim.policy.Policy;
import org.pagesim.replay.Residency;
import org.pagesim.traces.Trace;

/** The kernel's hot loop. Each policy class gets its own copy: see {@link PerPolicyCode}. */
final class ReferenceLoopCode implements ReferenceLoop {
  @Override
  public long run(Mmu mmu, Pool pool, Task task, int end, long start, long deadline) {
    ReferenceStream stream = task.stream;
    int first = stream.cursor;
    if (first == 0 && mmu.lookahead.byBlocks) {
      mmu.lookahead.fetched = prefetch(pool.policy, stream.references, end, task.base - pool.base);
    }
    long now = start;
    // Faults come in runs, and then the loop of hits is not worth setting up.
    if (mmu.mapped.isPresent(task.base + Trace.page(stream.references[first]))) {
      int reach = mmu.cpuTime.reach(stream, end, deadline - start);
      mmu.memory.setTime(start, start);
      stream.cursor = hits(mmu.mapped, pool, task, first, reach);
      now += mmu.cpuTime.of(stream, first, stream.cursor);
      if (stream.cursor == reach) {
        return now;
      }
    }
    return mmu.faultsAreSimple() ? fault(mmu, pool, task, now) : now;
  }

  private static int prefetch(Policy policy, int[] references, int end, int firstPage) {
    int read = 0;
    for (int i = 0; i < end; i++) {
      read += policy.prefetch(firstPage + Trace.page(references[i]));
    }
    return read;
  }

  /** Returns where they end. */
  private static int hits(Residency mapped, Pool pool, Task task, int from, int to) {
    int[] references = task.stream.references;
    Policy policy = pool.policy;
    int base = Trace.reference(task.base, false);
    int firstPage = task.base - pool.base;
    policy.expect(to - from);
    int i = from;
    for (; i < to && mapped.touch(base + references[i]); i++) {
      policy.hit(firstPage + Trace.page(references[i]));
    }
    return i;
  }

  private static long fault(Mmu mmu, Pool pool, Task task, long now) {
    ReferenceStream stream = task.stream;
    int i = stream.cursor++;
    int reference = Trace.reference(task.base, false) + stream.references[i];
    long end = now + mmu.cpuTime.of(stream, i) + mmu.faultNanos;
    SimpleFaults faults = mmu.simpleFaults;
    Policy policy = pool.policy;
    int page = Trace.page(reference) - pool.base;
    mmu.memory.setTime(now, end);
    policy.expect(1);
    policy.fault(page);
    if (policy.needsVictim(page, pool.spare())) {
      faults.replace(task, pool, policy.evict(page), reference, now, end);
    } else {
      faults.fill(task, pool, reference, now);
    }
    policy.admit(page);
    task.wakeNanos = faults.read(end);
    return end;
  }
}
