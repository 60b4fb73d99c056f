package org.pagesim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.allocation.Allocation;
import org.pagesim.kernel.device.PagingDevice;
import org.pagesim.kernel.memory.Demand;
import org.pagesim.kernel.memory.GlobalPool;
import org.pagesim.kernel.memory.LocalPools;
import org.pagesim.kernel.memory.Memory;
import org.pagesim.kernel.memory.Mmu;
import org.pagesim.kernel.memory.PageSpace;
import org.pagesim.kernel.memory.Pools;
import org.pagesim.kernel.process.ReferenceStream;
import org.pagesim.kernel.process.State;
import org.pagesim.kernel.process.Task;
import org.pagesim.kernel.scheduling.Admission;
import org.pagesim.kernel.scheduling.Cpu;
import org.pagesim.kernel.scheduling.Dispatcher;
import org.pagesim.kernel.scheduling.Scheduler;
import org.pagesim.kernel.scheduling.Sleepers;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;
import org.pagesim.kernel.translation.Translation;
import org.pagesim.policy.PolicyContext;
import org.pagesim.workloads.jobs.Job;

/**
 * One run's event loop. Events at the same instant go in a fixed order: processes wake, in the
 * order in which they blocked; processes arrive, in input order; idle processors take work; and
 * busy ones go on, the lowest first.
 */
final class Kernel {
  /** Far below the range of a long, so that no single step can overflow it. About 146 years. */
  private static final long END_OF_TIME = 1L << 62;

  final List<Task> tasks = new ArrayList<>();
  final PagingDevice device;
  final Translation translation;
  final Memory memory;
  final Pools pools;
  final Sampler sampler;

  private final Dispatcher dispatcher;
  private final Scheduler scheduler;
  private final Sleepers sleepers = new Sleepers();
  private final Admission admission;
  private final LoadControl loadControl;
  private final Mmu mmu;
  private final boolean hitsAreSimple;
  private final @Nullable IssueOrder order;
  private final @Nullable Rotation rotation;
  private int live;
  private long now;

  /** {@code plan} is given under a fixed allocation, and {@code order} if it is to be followed. */
  Kernel(
      Workload workload, Scenario scenario, @Nullable SharePlan plan, @Nullable IssueOrder order) {
    KernelSettings settings = workload.settings;
    PageSpace space = workload.space;
    for (Job job : workload.mix.jobs()) {
      tasks.add(new Task(tasks.size(), job, space.base(tasks.size()), workload.mix.size()));
    }
    live = tasks.size();
    this.order = order;
    device = new PagingDevice(settings);
    translation = new Translation(settings, space.pages());
    memory = new Memory(space, scenario.frames(), tasks, device, translation);
    pools =
        plan == null
            ? globalPool(workload, scenario)
            : new LocalPools(memory, plan, settings.get(Settings.REBALANCE));
    dispatcher = new Dispatcher(settings, workload.mix);
    scheduler = dispatcher.scheduler();
    admission = new Admission(tasks, scenario.degree());
    Demand demand = new Demand(memory, scenario.allocation(), settings);
    loadControl = new LoadControl(memory, demand, dispatcher, settings, scenario.frames());
    mmu =
        new Mmu(
            memory,
            translation,
            demand,
            settings,
            scenario.frames(),
            task -> loadControl.makeRoomFor(task, now));
    hitsAreSimple = mmu.hitsAreSimple();
    rotation =
        dispatcher.takesTurns() && mmu.faultsAreSimple()
            ? new Rotation(dispatcher, sleepers, mmu, order)
            : null;
    sampler = new Sampler(tasks, settings.get(Settings.SAMPLES));
  }

  private Pools globalPool(Workload workload, Scenario scenario) {
    KernelSettings settings = workload.settings;
    return new GlobalPool(
        memory,
        bits ->
            new PolicyContext(
                scenario.policy(),
                scenario.frames(),
                workload.space.pages(),
                bits,
                workload.globalForesight(),
                settings.seed()),
        scenario.allocation() instanceof Allocation.Global
            && settings.get(Settings.ON_EXIT) == Settings.OnExit.KEEP);
  }

  /** Runs to the end, and returns the time. */
  long run() {
    while (isRunning()) {
      step();
    }
    if (order != null) {
      order.flush();
    }
    return now;
  }

  long now() {
    return now;
  }

  boolean isRunning() {
    return live > 0;
  }

  /** Handles the next event. */
  void step() {
    Cpu cpu = dispatcher.earliest();
    long outside = Math.min(sleepers.nextNanos(), admission.nextNanos());
    now = Math.min(outside, cpu.busyUntil);
    if (now > END_OF_TIME) {
      throw new ArithmeticException("the clock overflows");
    }
    sampler.advanceTo(now);
    int liveBefore = live;
    if (outside == now) {
      while (sleepers.nextNanos() == now) {
        resume(sleepers.removeFirst());
      }
    } else {
      proceed(cpu, outside);
    }
    if (live < liveBefore || admission.nextNanos() == now) {
      admit();
    }
    loadControl.swapInWhoFits(now);
    dispatcher.dispatch(now);
  }

  /** A processor has ended its work in hand: its process goes on, or leaves it. */
  private void proceed(Cpu cpu, long nextOutside) {
    Task task = cpu.task();
    if (task.wakeNanos > now) {
      dispatcher.release(cpu);
      task.account.enter(State.BLOCKED, now);
      sleepers.add(task);
    } else if (task.stream.isStopped() || task.swappedOut || dispatcher.preempts(cpu, now)) {
      dispatcher.release(cpu);
      resume(task);
    } else if (rotation != null) {
      long nextEvent = Math.min(sleepers.nextOutOfLine(), admission.nextNanos());
      rotation.run(cpu, now, Math.min(nextEvent, Math.min(sampler.nextNanos(), END_OF_TIME + 1)));
    } else {
      long others = Math.min(dispatcher.nextBesides(cpu), sampler.nextNanos());
      execute(cpu, task, Math.min(Math.min(nextOutside, others), cpu.quantumEnd));
    }
  }

  /** Issues at least one reference, and more while they hit and nothing else is due. */
  private void execute(Cpu cpu, Task task, long nextEvent) {
    ReferenceStream stream = task.stream;
    int blockEnd = stream.fill();
    int first = stream.cursor;
    int end = first + (int) Math.min(blockEnd - first, scheduler.allowance());
    long deadline = Math.max(nextEvent, now + 1);
    long time = hitsAreSimple ? mmu.run(task, end, now, deadline) : now;
    if (!mmu.faultsAreSimple() && stream.cursor < end && time < deadline) {
      now = time;
      time = mmu.reference(cpu.index, task, now);
    }
    cpu.busyUntil = time;
    scheduler.issued(stream.cursor - first);
    if (order != null) {
      order.add(task, first, stream.cursor);
    }
  }

  /** Sends a process that is on no processor, and whose last reference is served, on its way. */
  private void resume(Task task) {
    if (task.stream.isFinished()) {
      exit(task);
    } else if (task.stream.isStopped()) {
      task.stream.resume();
      task.account.enter(State.IO_WAIT, now);
      task.wakeNanos = now + task.job.ioNanos();
      sleepers.add(task);
    } else if (task.swappedOut) {
      task.account.enter(State.SWAPPED, now);
    } else {
      dispatcher.makeReady(task, now);
    }
  }

  private void exit(Task task) {
    memory.setTime(now, now);
    memory.end(task);
    pools.exit(task);
    loadControl.exit(task);
    admission.exited();
    live--;
  }

  private void admit() {
    memory.setTime(now, now);
    List<Task> admitted = admission.admit(now);
    pools.admit(admitted);
    for (Task task : admitted) {
      loadControl.admit(task);
      dispatcher.makeReady(task, now);
    }
  }
}
