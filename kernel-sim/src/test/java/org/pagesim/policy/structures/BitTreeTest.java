package org.pagesim.policy.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BitTreeTest {
  @Property(tries = 60, seed = "1")
  void answersAsASortedSetDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int limit = new int[] {2, 64, 65, 4096, 4097, 300_000}[random.nextInt(6)];
    int first = 1 + random.nextInt(Math.min(limit, 130));
    BitTree tree = new BitTree(limit);
    tree.add(limit - 1);
    tree.setToFirst(first);
    TreeSet<Integer> set = new TreeSet<>(IntStream.range(0, first).boxed().toList());

    for (int step = 0; step < 200; step++) {
      int bound = 1 + random.nextInt(limit - 1);
      int floor = set.floor(bound);
      assertThat(tree.floor(bound)).isEqualTo(floor);
      assertThat(tree.max()).isEqualTo(set.last());
      assertThat(tree.ranks().applyAsInt(bound)).isEqualTo(set.headSet(bound, true).size());
      if (floor > 0 && random.nextBoolean()) {
        tree.remove(floor);
        set.remove(floor);
      } else {
        tree.add(bound);
        set.add(bound);
      }
    }
  }
}
