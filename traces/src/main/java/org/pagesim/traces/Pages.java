package org.pagesim.traces;

import java.util.List;

/** What each dense page id stands for: the process that owns it and its real page number. */
public final class Pages {
  /** The most distinct pages in one run: a few times as many must still fit in an int. */
  public static final int LIMIT = 1 << 28;

  /** The most processes in one trace. */
  public static final int PROCESS_LIMIT = 100_000;

  /** The id of the only process in a trace that names none. */
  public static final String SOLE_PROCESS = "0";

  private final long[] numbers;
  private final int[] owners;
  private final List<String> processes;

  /** By page number, where the trace names its pages. */
  private final List<String> names;

  /** Takes the arrays over without a copy. An owner is an index into {@code processes}. */
  public Pages(long[] numbers, int[] owners, List<String> processes) {
    this(numbers, owners, processes, List.of());
  }

  private Pages(long[] numbers, int[] owners, List<String> processes, List<String> names) {
    this.names = List.copyOf(names);
    this.numbers = numbers;
    this.owners = owners;
    this.processes = List.copyOf(processes);
  }

  public int count() {
    return numbers.length;
  }

  /** The real page number, unsigned. */
  public long number(int page) {
    return numbers[page];
  }

  /** The index of the page's process in {@link #processes()}. */
  public int owner(int page) {
    return owners[page];
  }

  /** The process ids as the trace spells them. */
  public List<String> processes() {
    return processes;
  }

  /** The same pages, with other ids for the processes. */
  public Pages withProcesses(List<String> ids) {
    return new Pages(numbers, owners, ids, names);
  }

  /** The same pages, called by these names in the order of their numbers. */
  public Pages withNames(List<String> byNumber) {
    return new Pages(numbers, owners, processes, byNumber);
  }

  /** What the trace calls the page: its name if it has one, and else its number. */
  public String name(int page) {
    return names.isEmpty() ? Long.toUnsignedString(numbers[page]) : names.get((int) numbers[page]);
  }
}
