package io.dasddp.tck.internal;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.io.InputFile;
import io.dasddp.api.io.ModelReader;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import io.dasddp.api.model.Variable;
import io.dasddp.api.plugin.Settings;
import io.dasddp.api.sampling.BranchChances;
import io.dasddp.api.sampling.Junction;
import io.dasddp.api.sampling.Sampler;
import io.dasddp.api.training.Iteration;
import io.dasddp.api.training.StoppingRule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Broken samplers, stopping rules and readers. */
public final class SmallSlips {
  private SmallSlips() {}

  static class Steers extends Faulty implements Sampler {
    private final Supplier<BranchChances> runs;

    Steers(Supplier<BranchChances> runs) {
      this.runs = runs;
    }

    @Override
    public BranchChances start(Model model, Settings settings, Consumer<String> warnings) {
      return runs.get();
    }
  }

  /** Gives each branch a chance of 1. */
  public static final class Unscaled extends Steers {
    public Unscaled() {
      super(
          () ->
              junction ->
                  DoubleStream.generate(() -> 1)
                      .limit(junction.outlook().reference().size())
                      .toArray());
    }
  }

  private static final class Stops extends Faulty implements StoppingRule {
    private final Predicate<List<Iteration>> rule;

    Stops(Predicate<List<Iteration>> rule) {
      this.rule = rule;
    }

    @Override
    public boolean stops(List<Iteration> history, Settings settings) {
      return rule.test(history);
    }
  }

  /** Reads a news vendor's demands, one to a line. */
  static class Demands extends Faulty implements ModelReader {
    @Override
    public boolean accepts(Path file) {
      return file.toString().endsWith(".demands");
    }

    List<String> lines(Path file) {
      return InputFile.text(file, warning -> {}).lines().toList();
    }

    DoubleStream parse(String line) {
      try {
        return DoubleStream.of(Double.parseDouble(line));
      } catch (NumberFormatException e) {
        throw new InvalidInputException("give one number", e).at("'" + line + "'");
      }
    }

    @Override
    public Model read(Path file, Settings settings, Consumer<String> warnings) {
      double[] demands = lines(file).stream().flatMapToDouble(this::parse).toArray();
      return Model.maximize("vendor")
          .stage(
              stage -> stage.objective(stage.outgoing("bought", Domain.integer(0, 12)).times(-1)))
          .stage(
              stage -> {
                Variable sold = stage.variable("sold", Domain.NON_NEGATIVE);
                stage.constraint("stock", sold.atMost(stage.incoming("bought")));
                stage.constraint("demand", sold.atMost(stage.random("demand", demands)));
                stage.objective(sold.times(3));
              })
          .build();
    }
  }

  /** The sound reader. */
  public static final class SoundDemands extends Demands {
    @Override
    public String id() {
      return "demands";
    }
  }

  private static double[] only(Junction junction, long branch) {
    double[] chances = new double[junction.outlook().reference().size()];
    chances[(int) (branch % chances.length)] = 1;
    return chances;
  }

  private static Iteration back(List<Iteration> history, int steps) {
    return history.get(history.size() - 1 - steps);
  }

  static List<Fault> all() {
    return Stream.of(samplers(), stoppingRules(), readers()).flatMap(List::stream).toList();
  }

  private static List<Fault> samplers() {
    AtomicLong turn = new AtomicLong();
    return List.of(
        new Fault("D1", "weights that are not scaled", new Unscaled(), "the sum of the chances"),
        new Fault(
            "D1",
            "the first stage's chances for all",
            new Steers(
                () -> {
                  List<double[]> first = new ArrayList<>();
                  return junction -> {
                    first.add(junction.outlook().reference().probabilities());
                    return first.get(0);
                  };
                }),
            "chances for 7 branches"),
        new Fault(
            "D1",
            "a softmax that overflows",
            new Steers(
                () ->
                    junction -> {
                      double[] weights = Arrays.stream(junction.values()).map(Math::exp).toArray();
                      double total = Arrays.stream(weights).sum();
                      return Arrays.stream(weights).map(w -> w / total).toArray();
                    }),
            "NaN"),
        new Fault(
            "D2",
            "only the extreme distribution",
            new Steers(
                () ->
                    junction ->
                        junction.outlook().distribution(junction.values(), junction.state())),
            "never had a chance"),
        new Fault(
            "D2",
            "only the reference, under ambiguity",
            new Steers(() -> junction -> junction.outlook().reference().probabilities()),
            "never had a chance"),
        new Fault(
            "D3",
            "a turn counted in the provider",
            new Steers(() -> junction -> only(junction, turn.getAndIncrement())),
            "and the other"),
        new Fault(
            "D3",
            "randomness of its own",
            new Steers(() -> junction -> only(junction, (long) (1000 * Math.random()))),
            "and the other"),
        new Fault(
            "D4",
            "weights that are not scaled",
            new Unscaled(),
            "the sampler faulty breaks rule D1"));
  }

  private static List<Fault> stoppingRules() {
    AtomicInteger flat = new AtomicInteger();
    return List.of(
        new Fault(
            "T1",
            "a look back past the start",
            new Stops(history -> back(history, 0).bound() == back(history, 5).bound()),
            "IndexOutOfBounds"),
        new Fault(
            "T1",
            "a policy value taken for granted",
            new Stops(
                history ->
                    back(history, 0).policyValue().getAsDouble() == back(history, 0).bound()),
            "NoSuchElement"),
        new Fault(
            "T1",
            "the history sorted in place",
            new Stops(
                history -> {
                  history.sort(Comparator.comparingDouble(Iteration::bound));
                  return false;
                }),
            "was changed"),
        new Fault(
            "T2",
            "a count kept in the provider",
            new Stops(
                history ->
                    flat.updateAndGet(
                            count ->
                                history.size() > 1
                                        && back(history, 0).bound() == back(history, 1).bound()
                                    ? count + 1
                                    : 0)
                        > 20),
            "is no longer"),
        new Fault(
            "T3",
            "progress taken to be upward",
            new Stops(
                history ->
                    history.size() > 5
                        && back(history, 0).bound() - back(history, 5).bound() < 1e-6),
            "keeps falling"),
        new Fault(
            "T4",
            "no setting to turn it on",
            new Stops(history -> history.size() >= 100),
            "stops after 100 iterations"));
  }

  private static List<Fault> readers() {
    return List.of(
        new Fault(
            "R1",
            "an extension taken for granted",
            new Demands() {
              @Override
              public boolean accepts(Path file) {
                String name = file.getFileName().toString();
                return name.substring(name.lastIndexOf('.')).equals(".demands");
              }
            },
            "StringIndexOutOfBounds"),
        new Fault(
            "R1",
            "any file without a letter is its own",
            new Demands() {
              @Override
              public boolean accepts(Path file) {
                return InputFile.start(file).chars().noneMatch(Character::isLetter);
              }
            },
            "it accepts the file"),
        new Fault(
            "R2",
            "lines piled up in the provider",
            new Demands() {
              private final List<String> all = new ArrayList<>();

              @Override
              List<String> lines(Path file) {
                all.addAll(super.lines(file));
                return all;
              }
            },
            "a second reading"),
        new Fault(
            "R2",
            "numbers in the user's locale",
            new Demands() {
              @Override
              DoubleStream parse(String line) {
                return DoubleStream.of(
                    NumberFormat.getInstance()
                        .parse(line, new java.text.ParsePosition(0))
                        .doubleValue());
              }
            },
            "in the locale"),
        new Fault(
            "R3",
            "a bare NumberFormatException",
            new Demands() {
              @Override
              DoubleStream parse(String line) {
                return DoubleStream.of(Double.parseDouble(line));
              }
            },
            "NumberFormatException"),
        new Fault(
            "R3",
            "a bare IOException",
            new Demands() {
              @Override
              List<String> lines(Path file) {
                try {
                  return Files.readAllLines(file);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              }
            },
            "the file is missing"),
        new Fault(
            "R3",
            "an error without a place",
            new Demands() {
              @Override
              DoubleStream parse(String line) {
                if (!line.matches("[0-9.]+")) {
                  throw new InvalidInputException("bad number");
                }
                return super.parse(line);
              }
            },
            "names neither"),
        new Fault(
            "R4",
            "bad lines passed over",
            new Demands() {
              @Override
              DoubleStream parse(String line) {
                return line.matches("[0-9.]+") ? super.parse(line) : DoubleStream.empty();
              }
            },
            "without a word"));
  }
}
