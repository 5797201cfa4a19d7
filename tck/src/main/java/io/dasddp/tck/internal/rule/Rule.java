package io.dasddp.tck.internal.rule;

import io.dasddp.api.plugin.Capability;
import io.dasddp.api.plugin.Plugin;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One numbered rule of the contract.
 *
 * @param <P> the extension point
 * @param id its number, such as {@code B2}
 * @param text what it demands, word for word as in the written contract
 * @param claim the capability that it checks, if it binds only plugins that declare one
 * @param onFile whether it runs only when the user gives a model
 * @param check throws if the plugin breaks it
 */
public record Rule<P extends Plugin>(
    String id,
    String text,
    @Nullable Capability claim,
    boolean onFile,
    Consumer<PluginUnderTest<P>> check) {
  private static final int PATIENCE_SECONDS = 300;

  /** Creates a rule that binds every plugin of its kind. */
  public Rule(String id, String text, Consumer<PluginUnderTest<P>> check) {
    this(id, text, null, false, check);
  }

  /** Creates a rule that binds the plugins that declare a capability. */
  public Rule(String id, String text, Capability claim, Consumer<PluginUnderTest<P>> check) {
    this(id, text, claim, false, check);
  }

  /** Returns a rule that is checked on the user's own model. */
  public static <P extends Plugin> Rule<P> onFile(
      String id, String text, Consumer<PluginUnderTest<P>> check) {
    return new Rule<>(id, text, null, true, check);
  }

  public boolean appliesTo(P plugin) {
    return claim == null || plugin.capabilities().contains(claim);
  }

  /**
   * Checks a plugin, and returns the report of how it breaks the rule, if it does.
   *
   * @throws Inapplicable if the rule cannot be checked on the user's model
   */
  public Optional<String> failure(PluginUnderTest<P> subject) {
    Future<Boolean> run =
        Threads.start(
            () -> {
              Thread.currentThread().setContextClassLoader(subject.loader());
              check.accept(subject);
              return true;
            });
    String finding;
    try {
      run.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Inapplicable reason) {
        throw reason;
      }
      finding = Violation.describe(Objects.requireNonNull(e.getCause()));
    } catch (TimeoutException e) {
      run.cancel(true);
      finding = "the check did not end within " + PATIENCE_SECONDS + " seconds";
    } catch (InterruptedException e) {
      run.cancel(true);
      Thread.currentThread().interrupt();
      finding = "the check was interrupted";
    }
    return Optional.of(
        subject.plugin().id() + " breaks rule " + this + "\n" + finding.indent(2).stripTrailing());
  }

  @Override
  public String toString() {
    return id + ": " + text;
  }
}
