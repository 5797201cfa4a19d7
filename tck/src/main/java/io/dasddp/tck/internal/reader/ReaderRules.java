package io.dasddp.tck.internal.reader;

import static io.dasddp.tck.internal.rule.Violation.require;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.model.Model;
import io.dasddp.core.spi.Kind;
import io.dasddp.tck.internal.rule.Chapter;
import io.dasddp.tck.internal.rule.Inapplicable;
import io.dasddp.tck.internal.rule.PluginUnderTest;
import io.dasddp.tck.internal.rule.Rule;
import io.dasddp.tck.internal.rule.Threads;
import io.dasddp.tck.internal.rule.Trial;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The contract of a model reader. */
public final class ReaderRules {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.+-])-?\\d+(\\.\\d+)?(?![\\w.])");
  private static final int DAMAGES = 24;

  /** It writes a decimal comma, and its capital I has another small letter. */
  private static final Locale TURKISH = Locale.forLanguageTag("tr-TR");

  public static final Chapter<ModelReader> CHAPTER =
      Chapter.of(
          Kind.READER,
          Set.of(),
          List.of(
              new Rule<>(
                  "R1",
                  "accepts never throws, and turns down files of an unknown kind.",
                  ReaderRules::choosy),
              Rule.onFile(
                  "R2",
                  "The given file is the same model each time, on several threads at once and in any locale.",
                  ReaderRules::repeatable),
              Rule.onFile(
                  "R3",
                  "A missing or damaged file gives a model, or an InvalidInputException that says where.",
                  ReaderRules::damaged),
              Rule.onFile(
                  "R4",
                  "A number that cannot be read is refused or warned of.",
                  ReaderRules::garbled)));

  private ReaderRules() {}

  private static void choosy(PluginUnderTest<ModelReader> subject) {
    Scratch.use(
        scratch -> {
          Path folder = scratch.folder();
          byte[] noise = new byte[300];
          new SplittableRandom(0).nextBytes(noise);
          List<Path> strangers =
              List.of(
                  Files.write(folder.resolve("noise.unknown-kind"), noise),
                  Files.writeString(
                      folder.resolve("letter.unknown-kind"), "Dear reader,\nthis is no model.\n"),
                  Files.write(folder.resolve("empty.unknown-kind"), new byte[0]),
                  Files.write(folder.resolve("x"), noise),
                  folder.resolve("missing.unknown-kind"),
                  folder);
          for (Path file : strangers) {
            Trial.run(
                0,
                trial -> {
                  trial.note(
                      "file",
                      file.equals(folder) ? "a folder" : String.valueOf(file.getFileName()));
                  require(
                      !subject.plugin().accepts(file),
                      "it accepts the file, which would keep other readers from theirs");
                });
          }
        });
  }

  private static Path sample(PluginUnderTest<ModelReader> subject) {
    Path file = subject.file().orElseThrow();
    if (!subject.plugin().accepts(file)) {
      throw new Inapplicable("the reader does not accept " + file);
    }
    return file;
  }

  private static Model read(
      PluginUnderTest<ModelReader> subject, Path file, Consumer<String> warnings) {
    return subject.plugin().open(file, subject.settings(), warnings).model();
  }

  private static void repeatable(PluginUnderTest<ModelReader> subject) {
    Path file = sample(subject);
    List<Object> first = ModelContents.whole(read(subject, file, warning -> {}));
    Consumer<String> again =
        how ->
            require(
                ModelContents.whole(read(subject, file, warning -> {})).equals(first),
                "%s gives another model",
                how);
    again.accept("a second reading");
    require(
        ModelContents.whole(subject.plugin().read(file, subject.settings(), warning -> {}))
            .equals(first),
        "read and open give different models");
    Threads.together(thread -> again.accept("reading"));
    Locale general = Locale.getDefault();
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    Locale display = Locale.getDefault(Locale.Category.DISPLAY);
    Locale.setDefault(TURKISH);
    try {
      Trial.run(0, trial -> again.accept("reading in the locale " + trial.note("locale", TURKISH)));
    } finally {
      Locale.setDefault(general);
      Locale.setDefault(Locale.Category.FORMAT, format);
      Locale.setDefault(Locale.Category.DISPLAY, display);
    }
  }

  private static void damaged(PluginUnderTest<ModelReader> subject) {
    Path file = sample(subject);
    Scratch.use(
        scratch -> {
          Path copy = copy(subject, scratch, file);
          byte[] sound = Files.readAllBytes(copy);
          for (int k = 0; k < DAMAGES; k++) {
            int place = (int) ((long) sound.length * (k / 2) / (DAMAGES / 2));
            byte[] bytes = Arrays.copyOf(sound, k % 2 == 0 ? place : sound.length);
            if (place < bytes.length) {
              bytes[place] = '?';
            }
            Files.write(copy, bytes);
            attempt(
                subject,
                copy,
                k % 2 == 0 ? "cut off after " + place + " bytes" : "a ? at byte " + place,
                warning -> {});
          }
          Files.delete(copy);
          require(
              attempt(subject, copy, "the file is missing", warning -> {}).isEmpty(),
              "a missing file gave a model");
        });
  }

  /**
   * A number counts if changing it changes the model, and is a name if garbage changes it in the
   * same way.
   */
  private static void garbled(PluginUnderTest<ModelReader> subject) {
    Path file = sample(subject);
    Scratch.use(
        scratch -> {
          Path copy = copy(subject, scratch, file);
          String text = Files.readString(copy, StandardCharsets.ISO_8859_1);
          List<String> usual = new ArrayList<>();
          List<Object> sound = ModelContents.numbers(read(subject, copy, usual::add));
          List<MatchResult> numbers =
              text.indexOf(0) >= 0 ? List.of() : NUMBER.matcher(text).results().toList();
          for (int k = 0; k < numbers.size(); k += 1 + numbers.size() / DAMAGES) {
            MatchResult number = numbers.get(k);
            String before = text.substring(0, number.end());
            String after = text.substring(number.end());
            String damage =
                "'" + number.group() + "?x' for the number on line " + before.lines().count();
            List<String> warnings = new ArrayList<>();
            Files.writeString(copy, before + "?x" + after, StandardCharsets.ISO_8859_1);
            Optional<List<Object>> garbled = attempt(subject, copy, damage, warnings::add);
            if (garbled.isPresent() && usual.containsAll(warnings)) {
              Files.writeString(
                  copy,
                  before + (number.group(1) == null ? ".5" : "5") + after,
                  StandardCharsets.ISO_8859_1);
              Optional<List<Object>> changed =
                  attempt(
                      subject,
                      copy,
                      "another number on line " + before.lines().count(),
                      warning -> {});
              require(
                  changed.equals(garbled) || (changed.isEmpty() && garbled.get().equals(sound)),
                  "%s was read without a word",
                  damage);
            }
          }
        });
  }

  private static Path copy(PluginUnderTest<ModelReader> subject, Scratch scratch, Path file)
      throws IOException {
    read(subject, file, warning -> {});
    Path copy = scratch.copy(file);
    Inapplicable.ifRefused(() -> read(subject, copy, warning -> {}));
    return copy;
  }

  /** Returns the numbers of a damaged file's model, or nothing if it is properly turned down. */
  private static Optional<List<Object>> attempt(
      PluginUnderTest<ModelReader> subject, Path file, String damage, Consumer<String> warnings) {
    List<List<Object>> read = new ArrayList<>();
    Trial.run(
        0,
        trial -> {
          trial.note("damage", damage);
          trial.note("accepted", subject.plugin().accepts(file));
          try {
            read.add(ModelContents.numbers(read(subject, file, warnings)));
          } catch (InvalidInputException e) {
            String stem = String.valueOf(file.getFileName()).replaceFirst("\\..*", "");
            require(
                e.file().isPresent()
                    || !e.place().isEmpty()
                    || String.valueOf(e.getMessage()).contains(stem),
                "the error '%s' names neither the file nor a place",
                String.valueOf(e.getMessage()));
          }
        });
    return read.stream().findFirst();
  }
}
