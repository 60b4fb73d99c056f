package org.pagesim.kernel.process;

import it.unimi.dsi.fastutil.objects.Object2LongArrayMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The frames that one process took from each of the others. Thefts are listed as they happen and
 * tallied in batches, since with a thousand processes no tally stays in the processor's cache. A
 * process gets its tally only once it has a theft for each process, which bounds the memory.
 */
public final class Thefts {
  private static final int LEAST_BATCH = 256;

  private final int processes;
  private int[] pending = new int[4];
  private int count;
  private long[] tally = new long[0];

  Thefts(int processes) {
    this.processes = processes;
  }

  void add(int victim) {
    if (count == pending.length) {
      makeRoom();
    }
    pending[count++] = victim;
  }

  private void makeRoom() {
    if (count < Math.max(LEAST_BATCH, processes)) {
      pending = Arrays.copyOf(pending, 2 * count);
    } else {
      settle();
    }
  }

  private void settle() {
    if (tally.length == 0) {
      tally = new long[processes];
    }
    for (int i = 0; i < count; i++) {
      tally[pending[i]]++;
    }
    count = 0;
  }

  public long total() {
    return count + Arrays.stream(tally).sum();
  }

  /** By the ids of the processes that lost them, in input order. */
  public Map<String, Long> byVictim(List<Task> tasks) {
    if (tally.length > 0) {
      settle();
    }
    Object[] ids = new Object[tally.length + count];
    long[] frames = new long[ids.length];
    int size = 0;
    for (int victim = 0; victim < tally.length; victim++) {
      if (tally[victim] > 0) {
        ids[size] = tasks.get(victim).job.id();
        frames[size++] = tally[victim];
      }
    }
    Arrays.sort(pending, 0, count);
    for (int i = 0; i < count; i++) {
      if (i == 0 || pending[i] != pending[i - 1]) {
        ids[size++] = tasks.get(pending[i]).job.id();
      }
      frames[size - 1]++;
    }
    return Collections.unmodifiableMap(new Object2LongArrayMap<String>(ids, frames, size));
  }
}
