package org.pagesim.kernel.memory;

import java.lang.invoke.MethodHandles;
import org.pagesim.kernel.process.Task;
import org.pagesim.policy.PerPolicyCode;

/** Runs a process through a stretch of hits, with no event for each, and the fault that ends it. */
interface ReferenceLoop {
  PerPolicyCode<ReferenceLoop> COPIES =
      new PerPolicyCode<>(MethodHandles.lookup(), ReferenceLoop.class, ReferenceLoopCode.class);

  /**
   * Issues references, no further than {@code end} and none from the {@code deadline} on, and
   * returns the time. It may stop sooner, and does at a fault, which it issues only if {@link
   * Mmu#faultsAreSimple}.
   */
  long run(Mmu mmu, Pool pool, Task task, int end, long start, long deadline);
}
