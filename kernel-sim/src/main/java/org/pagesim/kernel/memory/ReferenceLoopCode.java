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
    if (stream.cursor == 0 && mmu.prefetches) {
      pool.prefetched = prefetch(pool.policy, stream.references, end, task.base - pool.base);
    }
    long now = start;
    // Faults come in runs, and then the loop of hits is not worth setting up.
    if (mmu.mapped.isPresent(task.base + Trace.page(stream.references[stream.cursor]))) {
      now = hits(mmu, pool, task, end, start, deadline);
      if (stream.cursor == end || now >= deadline) {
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

  private static long hits(Mmu mmu, Pool pool, Task task, int end, long start, long deadline) {
    Residency mapped = mmu.mapped;
    int[] references = task.stream.references;
    int[] gaps = task.stream.gaps;
    Policy policy = pool.policy;
    int base = Trace.reference(task.base, false);
    int firstPage = task.base - pool.base;
    long referenceNanos = mmu.referenceNanos;
    long instructionNanos = mmu.instructionNanos;
    long now = start;
    int i = task.stream.cursor;
    mmu.memory.setTime(start, start);
    policy.expect(end - i);
    for (; i < end && now < deadline && mapped.touch(base + references[i]); i++) {
      policy.hit(firstPage + Trace.page(references[i]));
      now += referenceNanos + gaps[i] * instructionNanos;
    }
    task.stream.cursor = i;
    return now;
  }

  private static long fault(Mmu mmu, Pool pool, Task task, long now) {
    ReferenceStream stream = task.stream;
    int i = stream.cursor++;
    int reference = Trace.reference(task.base, false) + stream.references[i];
    long end = now + mmu.referenceNanos + stream.gaps[i] * mmu.instructionNanos + mmu.faultNanos;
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
