package org.pagesim.policy.structures;

import java.util.Arrays;

/** An indexed min-heap of page ids, ordered by a key and then by a tie-breaking time. */
public final class PageHeap {
  /** Four children halve the depth of a binary heap and share a cache line. */
  private static final int ARITY = 4;

  /** Each page's slot plus one, so that 0 means absent. */
  private final int[] slots;

  private int[] pages = new int[16];
  private double[] keys = new double[16];
  private long[] times = new long[16];
  private int size;

  public PageHeap(int pageCount) {
    slots = new int[pageCount];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int page) {
    return slots[page] != 0;
  }

  /** The least page. The heap must not be empty. */
  public int min() {
    return pages[0];
  }

  public double minKey() {
    return keys[0];
  }

  public long minTime() {
    return times[0];
  }

  /** Adds the page, or moves it if it is there. */
  public void put(int page, double key, long time) {
    if (contains(page)) {
      settle(slots[page] - 1, page, key, time);
    } else {
      add(page, key, time);
    }
  }

  /** Adds a page that is not there. */
  public void add(int page, double key, long time) {
    if (size == pages.length) {
      pages = Arrays.copyOf(pages, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
    }
    settle(size++, page, key, time);
  }

  public int removeMin() {
    int page = pages[0];
    remove(page, 0);
    return page;
  }

  /** Removes the page if it is there, and says whether it was. */
  public boolean discard(int page) {
    int slot = slots[page] - 1;
    if (slot >= 0) {
      remove(page, slot);
    }
    return slot >= 0;
  }

  private void remove(int page, int slot) {
    slots[page] = 0;
    if (slot != --size) {
      settle(slot, pages[size], keys[size], times[size]);
    }
  }

  /** Moves the hole at {@code start} up or down to where the entry belongs, and fills it. */
  private void settle(int start, int page, double key, long time) {
    int hole = start;
    while (hole > 0 && !precedes((hole - 1) / ARITY, key, time)) {
      hole = fill(hole, (hole - 1) / ARITY);
    }
    for (int child = ARITY * hole + 1; child < size; child = ARITY * hole + 1) {
      int least = child;
      for (int other = child + 1; other < Math.min(child + ARITY, size); other++) {
        least = precedes(other, keys[least], times[least]) ? other : least;
      }
      if (!precedes(least, key, time)) {
        break;
      }
      hole = fill(hole, least);
    }
    place(hole, page, key, time);
  }

  private boolean precedes(int slot, double key, long time) {
    return keys[slot] < key || (keys[slot] == key && times[slot] < time);
  }

  private int fill(int hole, int from) {
    place(hole, pages[from], keys[from], times[from]);
    return from;
  }

  private void place(int slot, int page, double key, long time) {
    pages[slot] = page;
    keys[slot] = key;
    times[slot] = time;
    slots[page] = slot + 1;
  }
}
