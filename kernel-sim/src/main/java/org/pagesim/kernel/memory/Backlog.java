package org.pagesim.kernel.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.pagesim.kernel.process.Task;
import org.pagesim.replay.Residency;

/**
 * The pages that simple faults have loaded and evicted, and whose frames are not yet entered in the
 * tables. Entering one costs three cache misses, no result depends on which frame a page has, and
 * most pages are gone again before anyone asks. So whoever reads a table gets it from here, and
 * finds it up to date.
 */
final class Backlog {
  private final PageSpace space;
  private final Task[] tasks;
  private final PageTables tables;
  private final FrameTable frames;

  /** Past this many faults it is cheaper to search the tables than to keep the lists. */
  private final int limit;

  private final IntArrayList evicted = new IntArrayList();
  private final IntArrayList loaded = new IntArrayList();

  Backlog(PageSpace space, Task[] tasks, PageTables tables, FrameTable frames) {
    this.space = space;
    this.tasks = tasks;
    this.tables = tables;
    this.frames = frames;
    int entries = space.pages().count();
    limit = Math.min(frames.freeCount(), entries) + entries / Residency.PAGES_PER_WORD + 1;
  }

  PageTables tables() {
    settle();
    return tables;
  }

  FrameTable frames() {
    settle();
    return frames;
  }

  /** {@code victim} is {@link PageSpace#NONE} if a frame was free. */
  void add(int victim, int entry) {
    if (loaded.size() < limit) {
      list(victim, entry);
    }
  }

  private void list(int victim, int entry) {
    loaded.add(entry);
    if (victim != PageSpace.NONE) {
      evicted.add(victim);
    }
  }

  private void settle() {
    if (!loaded.isEmpty()) {
      enterAll();
    }
  }

  private void enterAll() {
    if (loaded.size() == limit) {
      for (int frame = 0; frame < frames.size(); frame++) {
        // What an ended process left behind is not present, and yet keeps its frame.
        if (frames.entry(frame) != PageSpace.NONE && !tasks[frames.owner(frame)].hasExited()) {
          takeFrameIfGone(frames.entry(frame));
        }
      }
      tables.mapped.forEachPresent(this::giveFrameIfNew);
    } else {
      for (int i = 0; i < evicted.size(); i++) {
        takeFrameIfGone(evicted.getInt(i));
      }
      for (int i = 0; i < loaded.size(); i++) {
        giveFrameIfNew(loaded.getInt(i));
      }
    }
    evicted.clear();
    loaded.clear();
  }

  private void takeFrameIfGone(int entry) {
    if (!tables.isPresent(entry) && tables.hasFrame(entry)) {
      frames.free(tables.frame(entry));
      tables.clear(entry);
    }
  }

  private void giveFrameIfNew(int entry) {
    if (tables.isPresent(entry) && !tables.hasFrame(entry)) {
      int frame = frames.take(Long.MAX_VALUE);
      frames.assign(frame, entry, space.owner(entry));
      tables.setFrame(entry, frame);
    }
  }
}
