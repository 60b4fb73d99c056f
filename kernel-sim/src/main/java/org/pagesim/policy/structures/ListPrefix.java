package org.pagesim.policy.structures;

import org.pagesim.policy.Policy;
import org.pagesim.traces.Internal;

/**
 * Tracks the first {@code depth} pages of a {@link PageList}, so that "is this page within that
 * position?" takes no walk. It must hear of each change just before the list does.
 */
@Internal
public final class ListPrefix {
  private final PageList list;
  private final boolean[] members;
  private int depth;
  private int size;
  private int last = Policy.NONE;

  /** Starts at depth 0. */
  public ListPrefix(PageList list, int pages) {
    this.list = list;
    this.members = new boolean[pages];
  }

  public boolean contains(int page) {
    return members[page];
  }

  /** The deepest page within the prefix, or {@link Policy#NONE}. */
  public int last() {
    return last;
  }

  /** The page just past the prefix, or {@link Policy#NONE}. */
  private int following() {
    return last == Policy.NONE ? list.first() : list.next(last);
  }

  /** Costs one step for each page that joins or leaves. */
  public void setDepth(int newDepth) {
    depth = newDepth;
    for (; size > depth; size--) {
      members[last] = false;
      last = list.previous(last);
    }
    for (int target = Math.min(depth, list.size()); size < target; size++) {
      last = following();
      members[last] = true;
    }
  }

  public void beforeAddFirst(int page) {
    if (size < depth) {
      members[page] = true;
      size++;
      last = last == Policy.NONE ? page : last;
    } else if (depth > 0) {
      displaceLast(page);
    }
  }

  public void beforeMoveToFirst(int page) {
    if (depth > 0 && (page == last || !members[page])) {
      displaceLast(page);
    }
  }

  private void displaceLast(int newFirst) {
    members[last] = false;
    members[newFirst] = true;
    last = size == 1 ? newFirst : list.previous(last);
  }

  public void beforeRemove(int page) {
    // The usual victim is the list's last page, whose entry here would cost a cache miss.
    if (size == 0 || (page == list.last() && page != last) || !members[page]) {
      return;
    }
    members[page] = false;
    int joining = following();
    if (joining != Policy.NONE) {
      members[joining] = true;
      last = joining;
    } else {
      size--;
      last = page == last ? list.previous(page) : last;
    }
  }
}
