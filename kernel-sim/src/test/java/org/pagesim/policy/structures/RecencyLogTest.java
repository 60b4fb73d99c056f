package org.pagesim.policy.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecencyLogTest {
  @Property(tries = 60, seed = "1")
  void keepsTheOrderOfALinkedSetEvenAsItsPlacesOverflow(@ForAll long seed) {
    Random random = new Random(seed);
    int pages = 1 + random.nextInt(random.nextBoolean() ? 10 : 700);
    int firstPlace = new int[] {0, -1024, Integer.MIN_VALUE - 1024}[random.nextInt(3)];
    int removalsInTen = random.nextInt(5);
    RecencyLog log = new RecencyLog(pages, firstPlace);
    Set<Integer> oldestFirst = new LinkedHashSet<>();

    for (int step = 0; step < 5000; step++) {
      int page = random.nextInt(1 + random.nextInt(pages));
      boolean present = oldestFirst.remove(page);
      assertThat(log.contains(page)).isEqualTo(present);
      if (present) {
        log.remove(page);
      }
      if (random.nextInt(500) == 0) {
        log.expect(random.nextInt(300));
      }
      if (random.nextInt(20) > 0) {
        log.add(page);
        oldestFirst.add(page);
      }
      if (random.nextInt(10) < removalsInTen && !oldestFirst.isEmpty()) {
        Integer oldest = oldestFirst.iterator().next();
        oldestFirst.remove(oldest);
        assertThat(log.removeOldest()).isEqualTo(oldest);
      }
    }
  }
}
