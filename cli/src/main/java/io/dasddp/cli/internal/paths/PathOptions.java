package io.dasddp.cli.internal.paths;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.cli.internal.report.Subject;
import io.dasddp.formats.internal.sof.SofReader;
import io.dasddp.formats.internal.sof.StochOptFormat;
import io.dasddp.interdiction.internal.instance.Instance;
import io.dasddp.interdiction.internal.instance.Quantity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which paths to simulate. */
public final class PathOptions {
  private static final long DEFAULT_COUNT = 1000;

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "How many paths to draw. Default: 1000.")
  @Nullable Long count;

  @Option(names = "--in-sample", description = "Draw the paths from the model's own outcomes.")
  boolean inSample;

  @Option(names = "--all", description = "Follow every path of the model, weighted by probability.")
  boolean all;

  @Option(
      names = "--fresh",
      description = "Draw new paths from an interdiction instance's distributions.")
  boolean fresh;

  @Option(
      names = "--paths-file",
      paramLabel = "FILE",
      description = "Read the paths from CSV: a row for each path and stage.")
  @Nullable Path file;

  @Option(
      names = "--validation",
      description = "Follow a StochOptFormat file's validation scenarios.")
  boolean validation;

  public List<Path> files() {
    return file == null ? List.of() : List.of(file);
  }

  public boolean validation() {
    return validation;
  }

  /**
   * Returns the chosen paths, which by default are sampled from the model's own outcomes.
   *
   * @param names takes the name of each path of a file, as it is read
   */
  public PathSource once(
      Subject subject, long seed, Consumer<String> names, Consumer<String> warnings) {
    check();
    Model model = subject.model();
    Path table = file;
    if (table != null) {
      return new PathSource(
          "file",
          "paths from " + table.getFileName(),
          () -> new PathReader(table, model, names, warnings));
    }
    if (validation) {
      return validation(subject.file());
    }
    if (all) {
      return new PathSource(
          "all", "paths of the model, weighted by probability", SamplePaths.all(model));
    }
    if (fresh) {
      Instance instance =
          subject
              .instance()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "--fresh: "
                              + subject.file()
                              + " holds no distributions to draw from, as an interdiction instance does; use --paths-file"));
      return PathSource.fresh(instance, count(), seed);
    }
    return new PathSource(
        "sampled",
        "paths sampled from the model's own outcomes (in sample)",
        SamplePaths.sampled(model, count(), seed));
  }

  /**
   * Returns paths that several policies will follow, which by default are fresh if they can be. A
   * file is read through now, so that a mistake in it costs no training.
   */
  public PathSource repeated(Subject subject, long seed, Consumer<String> warnings) {
    if (check() == 0) {
      Optional<Instance> instance = subject.instance().filter(PathOptions::hasRecipes);
      if (instance.isPresent()) {
        return PathSource.fresh(instance.get(), count(), seed);
      }
      warnings.accept(
          "the model has no distributions to draw fresh paths from, so the comparison is in sample; give other paths with --paths-file");
    }
    if (file != null) {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new InvalidInputException(
            file + ": a sweep reads its paths several times; name a regular file");
      }
      new PathReader(file, subject.model(), name -> {}, warnings).forEachRemaining(path -> {});
    }
    return once(subject, seed, name -> {}, warning -> {});
  }

  private static PathSource validation(Path model) {
    if (!new SofReader().accepts(model)) {
      throw new InvalidInputException(
          "--validation: " + model + " is not a StochOptFormat file; use --paths-file");
    }
    return new PathSource(
        "validation", "validation scenarios", StochOptFormat.validationScenarios(model)::iterator);
  }

  private static boolean hasRecipes(Instance instance) {
    return instance.problem().coordinates().stream()
        .allMatch(c -> c.quantity() instanceof Quantity.Sampled);
  }

  private long count() {
    return Objects.requireNonNullElse(count, DEFAULT_COUNT);
  }

  /** Returns how many origins were chosen, which is at most one. */
  private long check() {
    long chosen =
        Stream.of(inSample, all, fresh, file != null, validation).filter(given -> given).count();
    if (chosen > 1) {
      throw new InvalidInputException(
          "give only one of --in-sample, --all, --fresh, --paths-file and --validation");
    }
    if (count != null && (all || file != null || validation)) {
      throw new InvalidInputException(
          "--paths counts drawn paths; drop it with --all, --paths-file or --validation");
    }
    return chosen;
  }
}
