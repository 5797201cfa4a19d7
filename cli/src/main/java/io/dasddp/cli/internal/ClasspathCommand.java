package io.dasddp.cli.internal;

import io.dasddp.cli.internal.console.Console;
import picocli.CommandLine.Command;

/** {@code dasddp classpath}. */
@Command(description = "Print the class path on which to run your own Java programs.")
final class ClasspathCommand implements Runnable {
  private final Console console;

  ClasspathCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.out().println(System.getProperty("java.class.path"));
  }
}
