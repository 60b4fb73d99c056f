package org.pagesim.kernel.process;

/** One process's statistics as they accumulate. */
public final class Account {
  private static final State[] STATES = State.values();

  // The states of the round from fault to fault, as constants that the compiler can fold.
  private static final int RUNNING = State.RUNNING.ordinal();
  private static final int BLOCKED = State.BLOCKED.ordinal();
  private static final int EXITED = State.EXITED.ordinal();

  public long faults;
  public long coldFaults;
  public long minorFaults;
  public long writebacks;
  public long prefetches;
  public long framesLost;
  public long switches;
  public long swapOuts;
  public long tlbMisses;

  /** The frames that it took from other live processes. */
  public final Thefts thefts;

  // What block and runAgain have counted, in fields that share a cache line with the state.
  private long readyNanos;
  private long runningNanos;
  private long blockedNanos;

  /** By state, the time that {@link #enter} has counted. */
  private final long[] nanosIn = new long[STATES.length];

  private int state = State.NOT_ARRIVED.ordinal();
  private long stateSince;
  private int resident;
  private long residentSince;
  private double frameNanos;

  Account(int processes) {
    thefts = new Thefts(processes);
  }

  public State state() {
    return STATES[state];
  }

  boolean hasExited() {
    return state == EXITED;
  }

  /** When it entered its state: for an exited process, its finish time. */
  public long stateSince() {
    return stateSince;
  }

  public void enter(State next, long now) {
    nanosIn[state] += now - stateSince;
    if (next == State.EXITED) {
      addResident(0, now);
    }
    state = next.ordinal();
    stateSince = now;
  }

  /** Goes from running to blocked. */
  public void block(long now) {
    runningNanos += now - stateSince;
    state = BLOCKED;
    stateSince = now;
  }

  /** Goes from blocked to running, having been ready since it woke. */
  public void runAgain(long woke, long now) {
    blockedNanos += woke - stateSince;
    readyNanos += now - woke;
    state = RUNNING;
    stateSince = now;
  }

  public long nanosIn(State past) {
    return nanosIn[past.ordinal()]
        + switch (past) {
          case READY -> readyNanos;
          case RUNNING -> runningNanos;
          case BLOCKED -> blockedNanos;
          default -> 0;
        };
  }

  /** The frames charged to it. */
  public int resident() {
    return resident;
  }

  public void addResident(int change, long now) {
    if (state != EXITED) {
      frameNanos += (double) resident * (double) (now - residentSince);
      residentSince = now;
    }
    resident += change;
  }

  /** Its resident set summed over its life: the space-time product. */
  public double frameNanos() {
    return frameNanos;
  }
}
