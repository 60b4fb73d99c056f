package org.pagesim.policy.lrfu;

import java.util.Arrays;
import org.pagesim.policy.Policy;

/**
 * Pages in order of last reference, each with its CRF. It is an array with gaps, not a linked list,
 * so that evictions read memory in order and do not wait on the processor's cache.
 */
final class CrfList {
  /** Each page's last place. Clearing it as the page leaves would cost a cache miss. */
  private final int[] places;

  /** {@link Policy#NONE} marks a gap. The entry at {@link #start} is never one. */
  private int[] pages = new int[0];

  private double[] crfs = new double[0];
  private long[] times = new long[0];
  private int start;
  private int end;
  private int size;

  CrfList(int pageCount) {
    places = new int[pageCount];
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The page's place, which holds until the next {@link #add}, or {@link Policy#NONE}. */
  int placeOf(int page) {
    int place = places[page];
    return place < end && pages[place] == page ? place : Policy.NONE;
  }

  int oldestPlace() {
    return start;
  }

  int page(int place) {
    return pages[place];
  }

  double crf(int place) {
    return crfs[place];
  }

  long time(int place) {
    return times[place];
  }

  /** Adds an absent page as the newest. */
  void add(int page, double crf, long time) {
    if (end == pages.length) {
      compact();
    }
    append(page, crf, time);
    size++;
  }

  private void append(int page, double crf, long time) {
    pages[end] = page;
    crfs[end] = crf;
    times[end] = time;
    places[page] = end++;
  }

  void remove(int place) {
    pages[place] = Policy.NONE;
    size--;
    while (start < end && pages[start] == Policy.NONE) {
      start++;
    }
  }

  /** Closes the gaps, and leaves enough free places to pay for the next time. */
  private void compact() {
    int oldEnd = end;
    end = 0;
    for (int place = start; place < oldEnd; place++) {
      if (pages[place] != Policy.NONE) {
        append(pages[place], crfs[place], times[place]);
      }
    }
    start = 0;
    if (4 * size >= pages.length) {
      int capacity = 6 * size + 16;
      pages = Arrays.copyOf(pages, capacity);
      crfs = Arrays.copyOf(crfs, capacity);
      times = Arrays.copyOf(times, capacity);
    }
  }
}
