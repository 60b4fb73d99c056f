package org.pagesim.kernel.memory;

import java.lang.invoke.MethodHandles;
import org.pagesim.kernel.process.Task;
import org.pagesim.policy.PerPolicyCode;

/** Runs a process through a stretch of hits, with no event for each, and the fault that ends it. */
interface ReferenceLoop {
  PerPolicyCode<ReferenceLoop> COPIES =
      new PerPolicyCode<>(MethodHandles.lookup(), ReferenceLoop.class, ReferenceLoopCode.class);

  /**
   * Issues references until the stream's cursor reaches {@code end}, the time reaches {@code
   * deadline} or one faults, and returns the time. It issues the one that faults only if {@link
   * Mmu#faultsAreSimple}.
   */
  long run(Mmu mmu, Pool pool, Task task, int end, long start, long deadline);
}
