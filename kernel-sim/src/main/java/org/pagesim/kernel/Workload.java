package org.pagesim.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.pagesim.kernel.memory.PageSpace;
import org.pagesim.kernel.settings.KernelSettings;
import org.pagesim.kernel.settings.Setting;
import org.pagesim.kernel.settings.Settings;
import org.pagesim.policy.Foresight;
import org.pagesim.policy.PolicySpec;
import org.pagesim.policy.catalog.PolicyCatalog;
import org.pagesim.profile.Profile;
import org.pagesim.profile.Ranking;
import org.pagesim.traces.IntColumn;
import org.pagesim.traces.Trace;
import org.pagesim.traces.settings.Quantities;
import org.pagesim.workloads.jobs.Job;
import org.pagesim.workloads.jobs.JobMix;

/** A study's jobs with all that is known of them before a run. Runs on any thread share it. */
final class Workload {
  final JobMix mix;
  final KernelSettings settings;
  final PageSpace space;
  final Map<Integer, PolicySpec> ownPolicies;

  private final List<Foresight> local;
  private final Foresight global;

  private Workload(
      JobMix mix,
      KernelSettings settings,
      Map<Integer, PolicySpec> ownPolicies,
      List<Foresight> local) {
    this.mix = mix;
    this.settings = settings;
    this.ownPolicies = ownPolicies;
    this.local = local;
    space = new PageSpace(mix.jobs(), settings.get(Settings.SHARE));
    global =
        new Foresight(
            this::recordedInEntries,
            () -> rank(Profile.of(mix.traces())),
            saved -> rank(saved.fitTo(mix.ids(), mix.pageBytes())));
  }

  /** Applies the settings of each process, and then copies the jobs up to {@code jobCount}. */
  static Workload of(JobMix given, KernelSettings settings, PolicyCatalog catalog, int jobCount) {
    JobMix mix = given;
    mix = each(mix, settings, Settings.ARRIVAL, Job::arrivingAt);
    mix = each(mix, settings, Settings.PRIORITY, (job, n) -> job.withPriority(n.intValue()));
    mix = each(mix, settings, Settings.REPEAT, (job, n) -> job.repeated(n.intValue()));
    mix = each(mix, settings, Settings.IO_EVERY, (job, n) -> job.withIo(n, 0));
    mix = each(mix, settings, Settings.IO_TIME, (job, nanos) -> job.withIo(job.ioEvery(), nanos));
    mix = mix.cycledTo(jobCount);

    Map<Integer, PolicySpec> typed = new HashMap<>();
    settings
        .get(Settings.PROCESS_POLICY)
        .forEach(
            (position, text) -> {
              Quantities.inRange("the process in --process-policy", position, 1, given.size());
              typed.put(position - 1, catalog.parse(text));
            });
    Map<Integer, PolicySpec> own = new HashMap<>();
    List<Foresight> local = new ArrayList<>();
    List<String> ids = mix.ids();
    for (Job job : mix.jobs()) {
      PolicySpec policy = typed.get(local.size() % given.size());
      if (policy != null) {
        own.put(local.size(), policy);
      }
      local.add(Foresight.of(job.trace(), profile -> scope(profile, job, policy, ids)));
    }
    return new Workload(mix, settings, own, local);
  }

  private static JobMix each(
      JobMix mix,
      KernelSettings settings,
      Setting<List<Long>> setting,
      BiFunction<Job, Long, Job> change) {
    return mix.withEach(setting.option(), settings.get(setting), change);
  }

  /** The profile in a process's own policy may be of that program alone. */
  private static Profile scope(
      Profile profile, Job job, @Nullable PolicySpec own, List<String> ids) {
    boolean isOwn = own != null && own.profile().equals(Optional.of(profile));
    boolean alone =
        isOwn && profile.entries().stream().map(Profile.Entry::process).distinct().count() == 1;
    return profile.fitTo(alone ? List.of(job.id()) : ids, job.trace().pageBytes());
  }

  /** One job on the same machine with no one else. */
  Workload alone(int process) {
    KernelSettings same =
        settings.without(Settings.SHARE).without(Settings.SAMPLES).without(Settings.SCHEDULE);
    return new Workload(mix.alone(process), same, Map.of(), List.of(local.get(process)));
  }

  /** Whether every run issues the references of one trace, to that trace's own page ids. */
  boolean hasOneOrder() {
    return mix.size() == 1 && !space.hasSharing();
  }

  Job job(int process) {
    return mix.jobs().get(process);
  }

  PolicySpec policyOf(int process, Scenario scenario) {
    return ownPolicies.getOrDefault(process, scenario.policy());
  }

  Foresight foresightOf(int process) {
    return local.get(process);
  }

  Foresight globalForesight() {
    return hasOneOrder() ? local.get(0) : global;
  }

  /** The recorded order, with each page as the global policy knows it. */
  private Trace recordedInEntries() {
    Trace recorded = mix.recorded().orElseThrow();
    int[] entries = new int[recorded.pages().count()];
    int[] seen = new int[mix.size()];
    for (int page = 0; page < entries.length; page++) {
      int owner = recorded.pages().owner(page);
      entries[page] = space.identity(space.base(owner) + seen[owner]++);
    }
    IntColumn.Builder references = new IntColumn.Builder();
    recorded
        .references()
        .forEach(r -> references.add(Trace.reference(entries[Trace.page(r)], Trace.isWrite(r))));
    return new Trace(
        recorded.name(), recorded.pageBytes(), space.pages(), references.build(), null);
  }

  /** Ranks a shared page once, by the references of all who map it. */
  private Ranking rank(Profile profile) {
    if (!space.hasSharing()) {
      return profile.rank(space.pages());
    }
    List<String> owners = space.pages().processes();
    Map<String, Integer> indexes = new HashMap<>();
    owners.forEach(id -> indexes.put(id, indexes.size()));
    Map<Profile.Entry, Long> counts = new LinkedHashMap<>();
    for (Profile.Entry entry : profile.entries()) {
      int owner = space.ownerOf(Objects.requireNonNull(indexes.get(entry.process())), entry.page());
      counts.merge(new Profile.Entry(owners.get(owner), entry.page(), 0), entry.count(), Long::sum);
    }
    return profile
        .with(
            counts.entrySet().stream()
                .map(e -> new Profile.Entry(e.getKey().process(), e.getKey().page(), e.getValue())))
        .rank(space.pages());
  }
}
