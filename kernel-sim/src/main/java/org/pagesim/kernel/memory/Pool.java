package org.pagesim.kernel.memory;

import java.util.Map;
import java.util.function.Function;
import org.pagesim.policy.BrokenPolicyException;
import org.pagesim.policy.PageBits;
import org.pagesim.policy.Policy;
import org.pagesim.policy.PolicyContext;
import org.pagesim.policy.PolicySpec;

/** The frames that one instance of a policy governs: all of them, or one process's share. */
public final class Pool {
  final PolicySpec spec;
  final Policy policy;
  final ReferenceLoop loop;

  /** The entry that is the policy's page 0. */
  final int base;

  final int pageCount;
  int capacity;
  int used;
  int locked;

  /** {@code context} makes the policy's context around the bits that this pool shows it. */
  Pool(Memory memory, int base, Function<PageBits, PolicyContext> context) {
    this.base = base;
    PolicyContext made = context.apply(new Bits(memory));
    spec = made.spec();
    pageCount = made.pageCount();
    capacity = made.frames();
    policy = made.create();
    loop = ReferenceLoop.COPIES.get(policy.getClass());
  }

  public int capacity() {
    return capacity;
  }

  public int used() {
    return used;
  }

  /** The frames that would be left after one more page; negative if there is no room for it. */
  int spare() {
    return capacity - used - 1;
  }

  void requireRoom() {
    if (used >= capacity) {
      throw BrokenPolicyException.overCapacity(spec);
    }
  }

  public Map<String, Double> counters() {
    return policy.counters();
  }

  private final class Bits implements PageBits {
    private final Memory memory;

    /** Only for the dirty bits, which are never behind. */
    private final PageTables tables;

    Bits(Memory memory) {
      this.memory = memory;
      tables = memory.tables();
    }

    @Override
    public boolean isDirty(int page) {
      return tables.isDirty(base + page);
    }

    @Override
    public void clean(int page) {
      if (isDirty(resident(page))) {
        memory.tables().clean(base + page);
        memory.writeBack(memory.tables().frame(base + page));
      }
    }

    @Override
    public void setLocked(int page, boolean lock) {
      if (memory.tables().isLocked(base + resident(page)) != lock) {
        memory.tables().setLocked(base + page, lock);
        locked += lock ? 1 : -1;
      }
    }

    private int resident(int page) {
      if (!memory.tables().hasFrame(base + page)) {
        throw BrokenPolicyException.notResident(spec, page);
      }
      return page;
    }
  }
}
