package org.pagesim.policy.basic;

import org.pagesim.policy.Policy;
import org.pagesim.policy.PolicyContext;
import org.pagesim.policy.PolicyType;
import org.pagesim.policy.structures.RecencyLog;

/** Evicts the page whose last reference is the oldest. */
final class Lru implements Policy {
  static final PolicyType TYPE =
      PolicyType.named("lru")
          .summary("Evicts the least recently used page")
          .source("Textbook")
          .build(Lru::new);

  private final RecencyLog pages;
  private int newest = NONE;

  private Lru(PolicyContext context) {
    pages = new RecencyLog(context.pageCount());
  }

  @Override
  public void expect(int references) {
    pages.expect(references);
  }

  @Override
  public int prefetch(int page) {
    return pages.prefetch(page);
  }

  @Override
  public void hit(int page) {
    if (page != newest) {
      pages.remove(page);
      admit(page);
    }
  }

  @Override
  public int evict(int incoming) {
    return pages.removeOldest();
  }

  @Override
  public void admit(int page) {
    pages.add(page);
    newest = page;
  }

  @Override
  public void forget(int page) {
    pages.discard(page);
  }
}
