package io.dasddp.cli.internal.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A model that every configuration solves.
 *
 * @param words the options that belong to the question, such as its attitude
 * @param optimum the answer, if it is known
 */
record Case(String name, Path file, List<String> words, OptionalDouble optimum) {
  static Case of(String name, Path file) {
    return new Case(name, file, List.of(), OptionalDouble.empty());
  }
}
