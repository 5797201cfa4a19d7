package io.dasddp.core.internal.discovery;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.ReportSection;
import io.dasddp.api.training.TrainingOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** What a reader made of a file, with the file's name and the reader's warnings. */
public record OpenedFile(Path path, Model model, ModelSource source, List<String> warnings)
    implements ModelSource {
  /** Reads a file with the reader that accepts it. */
  public static OpenedFile open(Path file, TrainingOptions options, Consumer<String> warnings) {
    Configured<ModelReader> reader = new Chooser(options).reader(file);
    List<String> repairs = new ArrayList<>();
    try {
      ModelSource source =
          reader.plugin().open(file, reader.settings(), warnings.andThen(repairs::add));
      return new OpenedFile(file, source.model(), source, List.copyOf(repairs));
    } catch (InvalidInputException e) {
      // The modelling API gives a place, but cannot know the file. A bare message names its own.
      throw e.place().isEmpty() ? e : e.in(file);
    }
  }

  @Override
  public boolean hasFreshPaths() {
    return source.hasFreshPaths();
  }

  @Override
  public SamplePaths freshPaths(long count, long seed) {
    return source.freshPaths(count, seed);
  }

  @Override
  public SamplePaths validationScenarios() {
    return source.validationScenarios();
  }

  @Override
  public List<ReportSection> reportSections() {
    return source.reportSections();
  }

  @Override
  public Optional<Path> file() {
    return Optional.of(path);
  }
}
