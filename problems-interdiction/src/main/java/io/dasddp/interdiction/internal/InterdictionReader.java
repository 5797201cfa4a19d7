package io.dasddp.interdiction.internal;

import io.dasddp.api.Preset;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.io.ModelSource;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Setting;
import io.dasddp.api.plugin.Settings;
import io.dasddp.interdiction.internal.file.InstanceFiles;
import io.dasddp.interdiction.internal.formulation.Formulation;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Reads maximum-flow and facility interdiction instances as models. */
public final class InterdictionReader implements ModelReader {
  private static final Setting<String> FORMULATION =
      Setting.choice(
              "formulation",
              "facility interdiction as a chain of nearest facilities, or with the paper's assignments",
              "compact",
              "paper")
          .withDefault(Preset.PAPER, "paper");

  /** Creates the provider. */
  public InterdictionReader() {}

  @Override
  public String id() {
    return "interdiction";
  }

  @Override
  public String description() {
    return "maximum-flow and facility interdiction instances (.json, .h5)";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(FORMULATION);
  }

  @Override
  public boolean accepts(Path file) {
    return InstanceFiles.accepts(file);
  }

  @Override
  public Model read(Path file, Settings settings, Consumer<String> warnings) {
    return open(file, settings, warnings).model();
  }

  @Override
  public ModelSource open(Path file, Settings settings, Consumer<String> warnings) {
    Instance instance = InstanceFiles.read(file, warnings);
    Formulation formulation =
        Formulation.valueOf(settings.get(FORMULATION).toUpperCase(Locale.ROOT));
    ModelSource source = new InstanceSource(instance, formulation);
    // A model that cannot be built is a fault of the file, so it is built now.
    Checks.in(file, source::model);
    return source;
  }
}
