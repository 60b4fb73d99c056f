package org.pagesim.kernel.memory;

import org.pagesim.kernel.process.ReferenceStream;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;

/** What a process's references cost if they hit, so that the loop of hits need not keep time. */
final class CpuTime {
  /** The most references that are timed one by one at once, since a fault may come sooner. */
  private static final int STRIDE = 32;

  private final long referenceNanos;
  private final long instructionNanos;

  CpuTime(KernelSettings settings) {
    referenceNanos = settings.get(Settings.REFERENCE_TIME);
    instructionNanos = settings.get(Settings.INSTRUCTION_TIME);
  }

  /** Of one reference in the stream's block. */
  long of(ReferenceStream stream, int place) {
    return referenceNanos + stream.gaps[place] * instructionNanos;
  }

  long of(ReferenceStream stream, int from, int to) {
    return (to - from) * referenceNanos + stream.instructions(from, to) * instructionNanos;
  }

  /**
   * A place past the cursor, and up to {@code end}, before which every reference begins within so
   * many nanoseconds. It need not be the furthest.
   */
  int reach(ReferenceStream stream, int end, long nanos) {
    int place = stream.cursor;
    // In floating point, which cannot overflow, and with room for its rounding.
    double most =
        (double) ((end - place) * referenceNanos)
            + (double) stream.blockInstructions() * (double) instructionNanos;
    if (2 * most < (double) nanos) {
      return end;
    }
    int last = Math.min(end, place + STRIDE);
    for (long spent = 0; place < last && spent < nanos; place++) {
      spent += of(stream, place);
    }
    return place;
  }
}
