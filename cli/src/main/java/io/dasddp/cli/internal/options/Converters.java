package io.dasddp.cli.internal.options;

import io.dasddp.api.Attitude;
import io.dasddp.api.InvalidInputException;
import io.dasddp.api.Preset;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How the text of an option becomes a value, in every command. */
public final class Converters {
  /** Java 17 crashes when it archives a lambda for one of picocli's Java 5 interfaces. */
  private record By<T>(Function<String, T> parser) implements CommandLine.ITypeConverter<T> {
    @Override
    public T convert(String text) {
      return parser.apply(text);
    }
  }

  /** The two ends of {@code LOW:HIGH}. */
  record Range(double low, double high) {}

  private Converters() {}

  /** Sets up a parser, after its subcommands were added. */
  public static CommandLine configure(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Attitude.class, new By<>(Converters::attitude))
        .registerConverter(Preset.class, new By<>(Converters::preset))
        .registerConverter(Range.class, new By<>(Converters::range))
        .registerConverter(Path.class, new By<>(Converters::path))
        .registerConverter(Double.class, new By<>(Converters::number))
        .registerConverter(double.class, new By<>(Converters::number));
  }

  /**
   * Fills an annotated object from arguments of a command that were given inside another's option.
   * Of an option that is given twice, the later counts.
   */
  public static <T> T parse(T target, List<String> arguments, String command) {
    try {
      configure(new CommandLine(target))
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(arguments.toArray(String[]::new));
      return target;
    } catch (CommandLine.ParameterException e) {
      throw new InvalidInputException(e.getMessage() + "; see 'dasddp " + command + " --help'", e);
    }
  }

  private static Attitude attitude(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "neutral" -> Attitude.NEUTRAL;
      case "robust", "dro" -> Attitude.ROBUST;
      case "receptive", "drr" -> Attitude.RECEPTIVE;
      default -> throw refusal(text, "an attitude; choose from neutral, robust, receptive");
    };
  }

  private static Preset preset(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "default" -> Preset.DEFAULT;
      case "paper" -> Preset.PAPER;
      default -> throw refusal(text, "a preset; choose from default, paper");
    };
  }

  private static Range range(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw refusal(text, "a range; write it like 0:12.5");
    }
    return new Range(number(ends[0]), number(ends[1]));
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(text, "a file name that this locale can spell; try LC_ALL=C.UTF-8");
    }
  }

  // Double.valueOf would read "1d" as 1, which is not what a time limit of 1d means.
  private static Double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(text, "a number; write it like 30, 0.5 or 1e-6");
    }
  }

  private static TypeConversionException refusal(String text, String what) {
    return new TypeConversionException("'" + text + "' is not " + what);
  }
}
