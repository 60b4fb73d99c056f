package org.pagesim.policy.structures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RecencyLogTest {
  @Property(tries = 60, seed = "1")
  void keepsTheOrderOfAListEvenAsItsPlacesOverflow(@ForAll long seed) {
    Random random = new Random(seed);
    int pages = 1 + random.nextInt(random.nextBoolean() ? 10 : 700);
    int firstPlace = new int[] {0, -1024, Integer.MIN_VALUE - 1024}[random.nextInt(3)];
    int removalsInTen = random.nextInt(5);
    RecencyLog log = new RecencyLog(pages, firstPlace);
    List<Integer> oldestFirst = new ArrayList<>();

    for (int step = 0; step < 5000; step++) {
      int page = random.nextInt(1 + random.nextInt(pages));
      int limit = random.nextInt(pages + 2);
      int position = oldestFirst.size() - oldestFirst.indexOf(page);
      if (!oldestFirst.isEmpty()) {
        assertThat(log.at(limit + 1))
            .isEqualTo(oldestFirst.get(Math.max(0, oldestFirst.size() - limit - 1)));
      }
      boolean present = oldestFirst.remove(Integer.valueOf(page));
      assertThat(log.contains(page)).isEqualTo(present);
      if (present) {
        assertThat(log.position(page, limit))
            .isEqualTo(position <= limit ? position : RecencyLog.BEYOND);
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
        assertThat(log.removeOldest()).isEqualTo(oldestFirst.remove(0));
      }
    }
  }
}
