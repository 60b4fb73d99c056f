package org.pagesim.policy.structures;

import org.pagesim.policy.Policy;
import org.pagesim.traces.Internal;

/** A policy whose resident pages are one queue, kept in a {@link RecencyLog}. */
@Internal
public abstract class LoggedPolicy implements Policy {
  protected final RecencyLog queue;

  protected LoggedPolicy(int pageCount) {
    queue = new RecencyLog(pageCount);
  }

  @Override
  public final void expect(int references) {
    queue.expect(references);
  }

  @Override
  public final int prefetch(int page) {
    return queue.prefetch(page);
  }

  @Override
  public final void forget(int page) {
    queue.discard(page);
  }
}
