package org.pagesim.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pagesim.curve.Curves;
import org.pagesim.experiment.file.Command;
import org.pagesim.experiment.file.Experiment;
import org.pagesim.experiment.file.Grid;
import org.pagesim.experiment.file.Options;
import org.pagesim.experiment.file.Place;
import org.pagesim.experiment.file.Workload;
import org.pagesim.experiment.store.Checksums;
import org.pagesim.experiment.store.Json;
import org.pagesim.experiment.store.Outcome;
import org.pagesim.kernel.Scenario;
import org.pagesim.kernel.Simulation;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Settings;
import org.pagesim.policy.PolicySpec;
import org.pagesim.sweep.Workers;
import org.pagesim.traces.InputException;
import org.pagesim.traces.SettingException;
import org.pagesim.traces.Trace;
import org.pagesim.workloads.jobs.JobMix;

/**
 * Reads one workload, checks all that is to run on it, and lists that as tasks in a fixed order.
 */
final class Planner {
  private static final String SAMPLES_FOR_REPORT = "100";

  /** What the planners of one study share. */
  record Shared(
      Experiment experiment,
      List<String> varied,
      Build build,
      Inputs inputs,
      Policies policies,
      Workers workers) {}

  private final Shared study;
  private final int index;
  private final Workload workload;
  private final boolean illustrated;
  private final List<Long> seeds;
  private final List<String> checksums;

  /** Cases may overlap, and a point that two of them ask for is run once. */
  private final Map<List<Object>, Integer> positions = new HashMap<>();

  /** An {@code illustrated} workload also gets what only the report's pictures need. */
  Planner(Shared study, int index, boolean illustrated) {
    this.study = study;
    this.index = index;
    this.illustrated = illustrated;
    workload = study.experiment().workloads().get(index);
    seeds = study.experiment().seeds();
    checksums = workload.traces().stream().map(study.inputs()::checksum).toList();
  }

  Map<String, JsonNode> sketches(Function<Trace, Object> sketcher) {
    Map<String, JsonNode> sketches = new HashMap<>();
    if (illustrated) {
      for (Trace trace : traces(workload.grids().get(0), seeds.get(0))) {
        sketches.computeIfAbsent(trace.name(), unused -> Json.tree(sketcher.apply(trace)));
      }
    }
    return sketches;
  }

  List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (Grid grid : workload.grids()) {
      Map<String, String> variant = study.experiment().settings(grid);
      variant.keySet().retainAll(study.varied());
      List<Map<Scenario, Integer>> groups = groups(grid, variant);
      for (long seed : seeds) {
        Batch batch = new Batch(() -> bench(grid, traces(grid, seed), seed));
        for (Map<Scenario, Integer> group : groups) {
          String stem = stem(grid, group.keySet().iterator().next().policy(), seed);
          List<Task.Point> points = new ArrayList<>();
          group.forEach(
              (at, position) ->
                  points.add(
                      new Task.Point(
                          at,
                          Checksums.ofValues(
                              stem, at.allocation().label(), at.frames(), at.degree()),
                          found ->
                              new Outcome(
                                  index, position, workload.name(), variant, seed, found))));
          tasks.add(new Task(batch, points));
        }
      }
    }
    return tasks;
  }

  /** The first seed settles the sizes, so that a generator's repeats are at the same ones. */
  private List<Map<Scenario, Integer>> groups(Grid grid, Map<String, String> variant) {
    List<Trace> traces = traces(grid, seeds.get(0));
    Bench bench = checked(grid, workload.place(), () -> bench(grid, traces, seeds.get(0)));
    List<Map<Scenario, Integer>> groups = new ArrayList<>();
    for (Map.Entry<PolicySpec, Place> entry : study.policies().of(grid).entrySet()) {
      PolicySpec policy = entry.getKey();
      Map<Scenario, Integer> fresh = new LinkedHashMap<>();
      for (Scenario at : checked(grid, entry.getValue(), () -> bench.points(policy))) {
        List<Object> identity =
            List.of(variant, policy.label(), at.allocation(), at.frames(), at.degree());
        if (positions.putIfAbsent(identity, positions.size()) == null) {
          fresh.put(at, positions.size() - 1);
        }
      }
      if (!fresh.isEmpty()
          && bench instanceof Bench.OfCurves of
          && of.curves().takesOnePass(policy, fresh.size())) {
        groups.add(fresh);
      } else {
        fresh.forEach((at, position) -> groups.add(Map.of(at, position)));
      }
    }
    return groups;
  }

  /** Blames a refusal on the line of the key that it names, or else on {@code place}. */
  private <T> T checked(Grid grid, Place place, Supplier<T> work) {
    try {
      return work.get();
    } catch (SettingException e) {
      String cause = String.valueOf(e.getMessage());
      String where =
          study.experiment().workloads().size() > 1 ? "on " + workload.name() + ", " : "";
      throw (cause.startsWith("--policy") ? place : grid.placeOf(cause).orElse(place))
          .refuse(where + cause);
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  private List<Trace> traces(Grid grid, long seed) {
    return study.inputs().open(workload.traces(), grid.options(), seed);
  }

  private Bench bench(Grid grid, List<Trace> traces, long seed) {
    if (study.experiment().command() == Command.CURVE) {
      Trace trace = traces.get(0).withName(workload.name());
      return new Bench.OfCurves(new Curves(trace, grid.options().replay(seed)), grid);
    }
    KernelSettings settings = options(grid, seed).kernel(seed);
    JobMix mix = JobMix.of(traces);
    Simulation simulation =
        new Simulation(
            mix, settings, jobCount(grid), study.policies().catalog(grid), study.workers());
    return new Bench.OfKernel(simulation, grid, mix);
  }

  private Options options(Grid grid, long seed) {
    boolean addSeries =
        illustrated
            && seed == seeds.get(0)
            && study.experiment().command() == Command.SIMULATE
            && grid.options().get(Settings.SAMPLES.name()).isEmpty();
    return addSeries
        ? grid.options().with(Settings.SAMPLES.name(), SAMPLES_FOR_REPORT)
        : grid.options();
  }

  /** Every case with degrees runs the same jobs, so that their results can be compared. */
  private int jobCount(Grid grid) {
    return grid.degrees().isEmpty()
        ? 0
        : workload.grids().stream().flatMap(g -> g.degrees().stream()).reduce(0, Math::max);
  }

  /** The part of a point's key that is not its allocation, size or degree. */
  private String stem(Grid grid, PolicySpec policy, long seed) {
    Build build = study.build();
    List<PolicySpec> policies =
        Stream.concat(Stream.of(policy), study.policies().ofProcesses(grid).stream()).toList();
    boolean isCurve = study.experiment().command() == Command.CURVE;
    return Checksums.ofValues(
        build.release,
        build.checksum,
        build.pluginsBehind(policies.toString()),
        study.experiment().command(),
        isCurve ? workload.name() : "",
        workload.labels(),
        checksums,
        policy.label(),
        study.policies().profilesBehind(policies),
        options(grid, seed).given(),
        jobCount(grid),
        seed);
  }
}
