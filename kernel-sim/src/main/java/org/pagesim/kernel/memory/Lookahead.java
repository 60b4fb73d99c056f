package org.pagesim.kernel.memory;

import org.pagesim.kernel.process.Task;
import org.pagesim.policy.Policy;
import org.pagesim.replay.Residency;
import org.pagesim.traces.Trace;

/**
 * Brings pages' state into the processor's cache shortly before they are referenced. The kernel
 * does so much between two references that their cache misses would not overlap otherwise. Nothing
 * here affects a result.
 */
final class Lookahead {
  /** With fewer pages, the state stays in the cache anyway. */
  private static final int LEAST_PAGES = 1 << 15;

  /** With more processes, what is fetched for a block has left the cache before its turn. */
  private static final int FEW_PROCESSES = 32;

  private static final int PAGES_PER_TURN = 2;
  private static final int TURNS_AT_ONCE = 32;
  private static final int MOST_TURNS = 1 << 16;

  /** Whether each block of references is to be fetched as it begins. */
  final boolean byBlocks;

  /** Whether to be told of each process that blocks. */
  final boolean byTurns;

  private final Residency mapped;
  private final int entries;

  /** With many processes: a ring of the entries with which those that blocked will go on. */
  private final int[] next;

  private int noted;

  /** Holds what was read, so that the compiler keeps the reads. */
  int fetched;

  Lookahead(PageSpace space, Residency mapped) {
    this.mapped = mapped;
    entries = space.pages().count();
    boolean many = space.processCount() > FEW_PROCESSES;
    byBlocks = entries >= LEAST_PAGES && !many;
    byTurns = entries >= LEAST_PAGES && many;
    int turns = Math.min(2 * Integer.highestOneBit(space.processCount()), MOST_TURNS);
    next = new int[byTurns ? PAGES_PER_TURN * turns : 0];
  }

  /** A process blocks behind {@code waiting} others, the first of which run next. */
  void blocked(Task task, Pool pool, int waiting) {
    if (pool.pageCount < entries) {
      // Each share has a policy of its own, which knows no other's pages.
      return;
    }
    int[] references = task.stream.references;
    for (int i = 0; i < PAGES_PER_TURN; i++) {
      int place = Math.min(task.stream.cursor + i, references.length - 1);
      next[noted++ & (next.length - 1)] = task.base + Trace.page(references[place]);
    }
    if (noted % (PAGES_PER_TURN * TURNS_AT_ONCE) == 0) {
      fetch(pool.policy, noted - PAGES_PER_TURN * waiting);
    }
  }

  private void fetch(Policy policy, int from) {
    int read = 0;
    for (int i = 0; i < PAGES_PER_TURN * TURNS_AT_ONCE; i++) {
      int entry = next[(from + i) & (next.length - 1)];
      read += policy.prefetch(entry) + (mapped.isPresent(entry) ? 1 : 0);
    }
    fetched = read;
  }
}
