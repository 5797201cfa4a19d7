package io.dasddp.api.training;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Domain;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How to train. It is immutable: start from {@link #neutral}, {@link #robust} or {@link
 * #receptive}, and chain {@code with} methods, each of which returns a changed copy. A value out of
 * range throws {@link InvalidInputException} at once; an unknown id or setting does so when
 * training starts.
 */
public final class TrainingOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private Attitude attitude = Attitude.NEUTRAL;
  private double radius;
  private @Nullable String ambiguity;
  private @Nullable String scheme;
  private @Nullable String solver;
  private @Nullable String runner;
  private List<String> cuts = List.of();
  private Preset preset = Preset.DEFAULT;
  private Map<String, String> settings = Map.of();
  private Map<String, Double> radiusSlopes = Map.of();
  private List<String> pluginPath = List.of();
  private double gap = 1e-6;
  private double timeLimit = Double.POSITIVE_INFINITY;
  private int iterationLimit = Integer.MAX_VALUE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed;
  private Map<String, Domain> supports = Map.of();
  private @Nullable String policyFile;
  private boolean resume;
  private transient @Nullable TrainingListener listener;
  private transient @Nullable BooleanSupplier stopRequest;

  private TrainingOptions() {}

  private TrainingOptions(TrainingOptions source) {
    attitude = source.attitude;
    radius = source.radius;
    ambiguity = source.ambiguity;
    scheme = source.scheme;
    solver = source.solver;
    runner = source.runner;
    cuts = source.cuts;
    preset = source.preset;
    settings = source.settings;
    radiusSlopes = source.radiusSlopes;
    pluginPath = source.pluginPath;
    gap = source.gap;
    timeLimit = source.timeLimit;
    iterationLimit = source.iterationLimit;
    threads = source.threads;
    seed = source.seed;
    supports = source.supports;
    policyFile = source.policyFile;
    resume = source.resume;
    listener = source.listener;
    stopRequest = source.stopRequest;
  }

  /** Returns the defaults, planning for the reference distribution. */
  public static TrainingOptions neutral() {
    return new TrainingOptions();
  }

  /** Returns the defaults, planning for the worst distribution within a radius. */
  public static TrainingOptions robust(double radius) {
    return neutral().withAttitude(Attitude.ROBUST, radius);
  }

  /** Returns the defaults, planning for the best distribution within a radius. */
  public static TrainingOptions receptive(double radius) {
    return neutral().withAttitude(Attitude.RECEPTIVE, radius);
  }

  /** Sets the attitude and the radius, which must be 0 under the neutral attitude. */
  public TrainingOptions withAttitude(Attitude attitude, double radius) {
    require(
        radius >= 0 && Double.isFinite(radius), "the radius", radius, "a finite number from 0 up");
    require(
        attitude != Attitude.NEUTRAL || radius == 0,
        "the radius",
        radius,
        "0 under the neutral attitude");
    TrainingOptions copy = new TrainingOptions(this);
    copy.attitude = attitude;
    copy.radius = radius;
    return copy;
  }

  /**
   * Makes the radius of each stage that receives a state grow by {@code slope} times its incoming
   * value.
   */
  public TrainingOptions withRadiusSlope(String state, double slope) {
    require(
        Double.isFinite(slope), "the radius slope of '" + state + "'", slope, "a finite number");
    TrainingOptions copy = new TrainingOptions(this);
    copy.radiusSlopes = with(radiusSlopes, state, slope);
    return copy;
  }

  /**
   * Sets the id of the ambiguity set. By default it is the one of highest priority, {@code
   * wasserstein}.
   */
  public TrainingOptions withAmbiguity(String id) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.ambiguity = id;
    return copy;
  }

  /**
   * Sets the id of the approximation scheme. By default it is the one of highest priority that
   * serves the attitude.
   */
  public TrainingOptions withScheme(String id) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.scheme = id;
    return copy;
  }

  /** Sets the id of the MILP backend. By default it is the usable one of highest priority. */
  public TrainingOptions withSolver(String id) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.solver = id;
    return copy;
  }

  /**
   * Sets the id of the runner, which decides where the work runs. By default it is {@code local}.
   */
  public TrainingOptions withRunner(String id) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.runner = id;
    return copy;
  }

  /**
   * Lets a random variable take any value in a range, with the outcomes as samples. It must appear
   * only in right-hand sides, and the other random variables of its stages need supports too.
   */
  public TrainingOptions withSupport(String random, double low, double high) {
    require(Math.abs(low) < 1e15, "the low end of the support of '" + random + "'", low, "finite");
    require(
        high >= low && high < 1e15,
        "the high end of the support of '" + random + "'",
        high,
        "finite and at least " + low);
    TrainingOptions copy = new TrainingOptions(this);
    copy.supports = with(supports, random, Domain.continuous(low, high));
    return copy;
  }

  /** Sets the ids of the cut families. With none, they are chosen for the model. */
  public TrainingOptions withCuts(String... ids) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.cuts = List.of(ids);
    return copy;
  }

  /** Sets the defaults that the other options start from. */
  public TrainingOptions withPreset(Preset preset) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.preset = preset;
    return copy;
  }

  /** Sets one setting of a plugin or of the engine, such as {@code wasserstein.norm}. */
  public TrainingOptions withSetting(String name, String value) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.settings = with(settings, name, value);
    return copy;
  }

  /** Sets the jars, and folders of jars, to search for plugins besides the class path. */
  public TrainingOptions withPluginPath(List<Path> path) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.pluginPath = path.stream().map(Path::toString).toList();
    return copy;
  }

  /**
   * Sets the gap at which the result is optimal, relative to max(1, |bound|). The default is 1e-6.
   */
  public TrainingOptions withGap(double gap) {
    require(gap >= 0 && Double.isFinite(gap), "the gap", gap, "a finite number from 0 up");
    TrainingOptions copy = new TrainingOptions(this);
    copy.gap = gap;
    return copy;
  }

  /** Limits the wall-clock time. A share of it goes to evaluating the policy. */
  public TrainingOptions withTimeLimit(double seconds) {
    require(seconds > 0, "the time limit", seconds, "above 0 seconds");
    TrainingOptions copy = new TrainingOptions(this);
    copy.timeLimit = seconds;
    return copy;
  }

  /** Limits the number of iterations of this run. */
  public TrainingOptions withIterationLimit(int iterations) {
    require(iterations >= 1, "the iteration limit", iterations, "at least 1");
    TrainingOptions copy = new TrainingOptions(this);
    copy.iterationLimit = iterations;
    return copy;
  }

  /**
   * Sets the number of threads, which does not change the answer. The default is one for each core.
   */
  public TrainingOptions withThreads(int threads) {
    require(threads >= 1 && threads <= 4096, "the number of threads", threads, "from 1 to 4096");
    TrainingOptions copy = new TrainingOptions(this);
    copy.threads = threads;
    return copy;
  }

  /** Sets the seed of the sampled paths. The default is 0. */
  public TrainingOptions withSeed(long seed) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.seed = seed;
    return copy;
  }

  /**
   * Saves the policy to a file as training runs and when it ends. A file that holds anything but a
   * policy of the same model and ambiguity settings is refused and left as it is.
   *
   * @param resume whether to continue from the file if it exists, numbering the iterations on
   */
  public TrainingOptions withPolicyFile(Path file, boolean resume) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.policyFile = file.toString();
    copy.resume = resume;
    return copy;
  }

  /** Sets who watches the training. A serialised copy has none. */
  public TrainingOptions withListener(TrainingListener listener) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.listener = listener;
    return copy;
  }

  /**
   * Ends training as {@link Status#INTERRUPTED} once the request is true. Any thread may poll it.
   */
  public TrainingOptions withStopRequest(BooleanSupplier request) {
    TrainingOptions copy = new TrainingOptions(this);
    copy.stopRequest = request;
    return copy;
  }

  /** Returns the attitude. */
  public Attitude attitude() {
    return attitude;
  }

  /** Returns the radius, before any slope. */
  public double radius() {
    return radius;
  }

  /** Returns the radius slopes by state. */
  public Map<String, Double> radiusSlopes() {
    return radiusSlopes;
  }

  /** Returns the id of the ambiguity set, if one was chosen. */
  public Optional<String> ambiguity() {
    return Optional.ofNullable(ambiguity);
  }

  /** Returns the id of the scheme, if one was chosen. */
  public Optional<String> scheme() {
    return Optional.ofNullable(scheme);
  }

  /** Returns the id of the solver, if one was chosen. */
  public Optional<String> solver() {
    return Optional.ofNullable(solver);
  }

  /** Returns the id of the runner, if one was chosen. */
  public Optional<String> runner() {
    return Optional.ofNullable(runner);
  }

  /** Returns the ids of the cut families chosen. */
  public List<String> cuts() {
    return cuts;
  }

  /** Returns the preset. */
  public Preset preset() {
    return preset;
  }

  /** Returns the settings given, by {@code ID.KEY}. */
  public Map<String, String> settings() {
    return settings;
  }

  /** Returns the plugin path. */
  public List<Path> pluginPath() {
    return pluginPath.stream().map(Path::of).toList();
  }

  /** Returns the gap. */
  public double gap() {
    return gap;
  }

  /** Returns the time limit in seconds, or positive infinity. */
  public double timeLimit() {
    return timeLimit;
  }

  /** Returns the iteration limit, or {@link Integer#MAX_VALUE}. */
  public int iterationLimit() {
    return iterationLimit;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns where the policy is saved, if anywhere. */
  public Optional<Path> policyFile() {
    return Optional.ofNullable(policyFile).map(Path::of);
  }

  /** Returns whether training continues from the policy file. */
  public boolean resumes() {
    return resume;
  }

  /** Returns the continuous supports by random variable. */
  public Map<String, Domain> supports() {
    return supports;
  }

  /** Returns the listener, which by default does nothing. */
  public TrainingListener listener() {
    return listener == null ? iteration -> {} : listener;
  }

  /** Returns the stop request, which by default is never true. */
  public BooleanSupplier stopRequest() {
    return stopRequest == null ? () -> false : stopRequest;
  }

  private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new TreeMap<>(map);
    copy.put(key, value);
    return Collections.unmodifiableMap(copy);
  }

  private static void require(boolean holds, String what, Number value, String allowed) {
    if (!holds) {
      throw new InvalidInputException(what + " is " + value + "; it must be " + allowed);
    }
  }
}
