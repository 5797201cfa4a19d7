package io.dasddp.formats.internal.smps;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.InputFile;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.model.Model;
import io.dasddp.api.plugin.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an SMPS triple, given any one of its files. */
public final class SmpsReader implements ModelReader {
  private static final Pattern NAME =
      Pattern.compile("(?is)(.*)\\.(cor|core|mps|tim|time|sto|stoc|stoch)(\\.gz)?");

  /** Creates the reader. */
  public SmpsReader() {}

  @Override
  public String id() {
    return "smps";
  }

  @Override
  public String description() {
    return "SMPS, by any one file of the triple (.cor, .tim, .sto)";
  }

  @Override
  public boolean accepts(Path file) {
    return NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  @Override
  public Model read(Path file, Settings settings, Consumer<String> warnings) {
    Set<String> said = new HashSet<>();
    Consumer<String> once =
        warning -> {
          if (said.add(warning)) {
            warnings.accept(warning);
          }
        };
    return InputFile.withinMemory(file, () -> readTriple(file, once));
  }

  private static Model readTriple(Path file, Consumer<String> warnings) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      throw new InvalidInputException(
          file + ": the name of an SMPS file must end in .cor, .tim or .sto");
    }
    String given = InputFile.text(file, warnings);
    Function<Path, String> text =
        part -> part.equals(file) ? given : InputFile.text(part, warnings);
    Path coreFile = part(file, name, "core", List.of("cor", "core", "mps"));
    Path timeFile = part(file, name, "time", List.of("tim", "time"));
    Path stochFile = part(file, name, "stoch", List.of("sto", "stoch", "stoc"));
    String coreText = text.apply(coreFile);
    boolean fixed = Section.hasBlanksInNames(coreText);
    CoreFile core = new CoreFile(coreFile, Section.split(coreFile, coreText, fixed), warnings);
    TimeFile periods =
        new TimeFile(timeFile, Section.split(timeFile, text.apply(timeFile), fixed), core);
    StochFile stoch =
        new StochFile(
            Section.split(stochFile, text.apply(stochFile), fixed), core, periods, warnings);
    List<Factor> distributions = Randomness.byStage(stochFile, stoch, core, periods, warnings);
    String title = core.name.isEmpty() ? name.group(1) : core.name;
    try {
      StageLayout layout = new StageLayout(core, periods, distributions);
      return (core.maximize ? Model.maximize(title) : Model.minimize(title))
          .stages(
              periods.count(),
              stage ->
                  new StageMaker(core, layout, stage)
                      .make(periods, distributions.get(stage.number() - 1)))
          .build();
    } catch (InvalidInputException e) {
      throw e.in(coreFile);
    }
  }

  /** Returns the file of the triple that has one of some extensions. */
  private static Path part(Path file, Matcher name, String role, List<String> extensions) {
    if (extensions.contains(name.group(2).toLowerCase(Locale.ROOT))) {
      return file;
    }
    return extensions.stream()
        .flatMap(plain -> Stream.of(plain, plain + ".gz"))
        .flatMap(lower -> Stream.of(lower, lower.toUpperCase(Locale.ROOT)))
        .map(extension -> file.resolveSibling(name.group(1) + "." + extension))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    file
                        + ": its "
                        + role
                        + " file is missing; put "
                        + name.group(1)
                        + "."
                        + extensions.get(0)
                        + " beside it"));
  }
}
