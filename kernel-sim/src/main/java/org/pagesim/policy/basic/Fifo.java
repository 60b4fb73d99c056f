package org.pagesim.policy.basic;

import org.pagesim.policy.Knowledge;
import org.pagesim.policy.Policy;
import org.pagesim.policy.PolicyContext;
import org.pagesim.policy.PolicyType;
import org.pagesim.policy.structures.RecencyLog;

/** Evicts the page that was loaded first, however much it is used. */
final class Fifo implements Policy {
  static final PolicyType TYPE =
      PolicyType.named("fifo")
          .summary("Evicts the page that was loaded first")
          .source("Textbook")
          .needs(Knowledge.REFERENCE_BITS)
          .build(Fifo::new);

  private final RecencyLog queue;

  private Fifo(PolicyContext context) {
    queue = new RecencyLog(context.pageCount());
  }

  @Override
  public void expect(int references) {
    queue.expect(references);
  }

  @Override
  public int prefetch(int page) {
    return queue.prefetch(page);
  }

  @Override
  public void hit(int page) {}

  @Override
  public int evict(int incoming) {
    return queue.removeOldest();
  }

  @Override
  public void admit(int page) {
    queue.add(page);
  }

  @Override
  public void forget(int page) {
    queue.discard(page);
  }
}
