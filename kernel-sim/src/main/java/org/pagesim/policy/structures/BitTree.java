package org.pagesim.policy.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.pagesim.traces.Internal;

/**
 * A set of ints that finds its greatest member, or the greatest up to a bound, in a few steps: a
 * bit set with 64-way summaries.
 */
@Internal
public final class BitTree {
  /** Level 0 holds the members; a bit further up says that a word below is not zero. */
  private final long[][] levels;

  private final long[] members;

  /** An empty set for members below {@code limit}. */
  public BitTree(int limit) {
    List<long[]> built = new ArrayList<>();
    int words = Math.max(limit, 1);
    do {
      words = ((words - 1) >>> 6) + 1;
      built.add(new long[words]);
    } while (words > 1);
    levels = built.toArray(long[][]::new);
    members = levels[0];
  }

  public void add(int member) {
    long word = members[member >>> 6];
    members[member >>> 6] = word | 1L << member;
    for (int level = 1, bit = member >>> 6; word == 0 && level < levels.length; level++) {
      word = levels[level][bit >>> 6];
      levels[level][bit >>> 6] = word | 1L << bit;
      bit >>>= 6;
    }
  }

  public void remove(int member) {
    long word = members[member >>> 6] & ~(1L << member);
    members[member >>> 6] = word;
    for (int level = 1, bit = member >>> 6; word == 0 && level < levels.length; level++) {
      word = levels[level][bit >>> 6] & ~(1L << bit);
      levels[level][bit >>> 6] = word;
      bit >>>= 6;
    }
  }

  /** Makes the members those from 0 up to {@code count}, which is not among them. */
  public void setToFirst(int count) {
    int bits = count;
    for (long[] level : levels) {
      Arrays.fill(level, 0, bits >>> 6, -1);
      Arrays.fill(level, bits >>> 6, level.length, 0);
      if (bits % Long.SIZE != 0) {
        level[bits >>> 6] = (1L << bits) - 1;
      }
      bits = (bits + 63) >>> 6;
    }
  }

  /** The set must not be empty. */
  public int max() {
    return greatestUnder(levels.length, 0);
  }

  /** The greatest member that is at most {@code bound}. There must be one. */
  public int floor(int bound) {
    long below = members[bound >>> 6] << ~bound;
    if (below != 0) {
      return bound - Long.numberOfLeadingZeros(below);
    }
    int level = 0;
    int bit = bound;
    while (below == 0) {
      bit = (bit >>> 6) - 1;
      below = levels[++level][bit >>> 6] << ~bit;
    }
    return greatestUnder(level, bit - Long.numberOfLeadingZeros(below));
  }

  private int greatestUnder(int top, int bit) {
    int index = bit;
    for (int level = top - 1; level >= 0; level--) {
      index = index << 6 | (63 - Long.numberOfLeadingZeros(levels[level][index]));
    }
    return index;
  }

  /** For any bound, the number of members that are at most that, until the set next changes. */
  public IntUnaryOperator ranks() {
    int[] before = new int[members.length];
    for (int word = 1; word < before.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(members[word - 1]);
    }
    return bound -> before[bound >>> 6] + Long.bitCount(members[bound >>> 6] << ~bound);
  }
}
