package org.pagesim.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.pagesim.curve.Curves;
import org.pagesim.experiment.file.Grid;
import org.pagesim.experiment.store.Measurement;
import org.pagesim.kernel.Scenario;
import org.pagesim.kernel.ScenarioGrid;
import org.pagesim.kernel.Simulation;
import org.pagesim.policy.PolicySpec;
import org.pagesim.sweep.FrameSizes;
import org.pagesim.workloads.jobs.JobMix;

/** A workload's traces, loaded and ready to be measured under one grid's settings and one seed. */
sealed interface Bench {
  /** The points of one policy, all of which can be run. A curve's are global, with no degree. */
  List<Scenario> points(PolicySpec policy);

  /** Measures points of one policy, in order of size. */
  List<Measurement> measure(List<Scenario> points);

  /** Replays one trace. */
  record OfCurves(Curves curves, Grid grid) implements Bench {
    @Override
    public List<Scenario> points(PolicySpec policy) {
      curves.check(policy);
      return Arrays.stream(
              curves.frames(Objects.requireNonNullElse(grid.frames(), FrameSizes.DEFAULT)))
          .mapToObj(frames -> new Scenario(policy, grid.allocations().get(0), frames))
          .toList();
    }

    @Override
    public List<Measurement> measure(List<Scenario> points) {
      int[] sizes = points.stream().mapToInt(Scenario::frames).toArray();
      return curves.points(points.get(0).policy(), sizes).stream()
          .map(point -> new Measurement(point, null))
          .toList();
    }
  }

  /** Runs the kernel on a mix. */
  record OfKernel(Simulation simulation, Grid grid, JobMix mix) implements Bench {
    @Override
    public List<Scenario> points(PolicySpec policy) {
      List<Scenario> points =
          new ScenarioGrid(List.of(policy), grid.allocations(), grid.frames(), grid.degrees())
              .scenarios(mix);
      points.forEach(simulation::check);
      return points;
    }

    @Override
    public List<Measurement> measure(List<Scenario> points) {
      return points.stream().map(point -> new Measurement(null, simulation.run(point))).toList();
    }
  }
}
