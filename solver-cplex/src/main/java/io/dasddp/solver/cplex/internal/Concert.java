package io.dasddp.solver.cplex.internal;

import io.dasddp.api.SolverException;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The CPLEX Java API, bound by name. Reflection ignores return types, which differ between sources
 * and would keep compiled calls from linking.
 */
final class Concert {
  private final ClassLoader loader;
  private final Map<Call, Method> methods = new EnumMap<>(Call.class);
  private final Map<String, Object> constants = new ConcurrentHashMap<>();
  private final Class<?> variableType;

  /** Binds every call at once, so that an unfit cplex.jar shows before any solve. */
  Concert(ClassLoader loader) throws ReflectiveOperationException {
    this.loader = loader;
    variableType = type("IloNumVar");
    for (Call call : Call.values()) {
      String[] words = call.signature.split(" ", -1);
      Class<?>[] parameters = new Class<?>[words.length - 2];
      for (int k = 0; k < parameters.length; k++) {
        parameters[k] = type(words[k + 2]);
      }
      methods.put(call, type(words[0]).getMethod(words[1], parameters));
    }
  }

  Object create(String type) {
    try {
      return type(type).getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      throw failure("new " + type, e);
    }
  }

  /** Returns the call's result, or the target if it has none. */
  Object call(Call call, Object target, @Nullable Object... arguments) {
    try {
      return Objects.requireNonNullElse(
          Objects.requireNonNull(methods.get(call)).invoke(target, arguments), target);
    } catch (ReflectiveOperationException e) {
      throw failure(call.signature, e);
    }
  }

  /** Returns a static field, such as {@code IloCplex$Param.Threads}. */
  Object constant(String name) {
    return constants.computeIfAbsent(
        name,
        key -> {
          int dot = key.indexOf('.');
          try {
            return type(key.substring(0, dot)).getField(key.substring(dot + 1)).get(null);
          } catch (ReflectiveOperationException e) {
            throw failure(key, e);
          }
        });
  }

  /** Returns variables as an {@code IloNumVar[]}. */
  Object array(List<Object> variables) {
    return variables.toArray((Object[]) Array.newInstance(variableType, 0));
  }

  private Class<?> type(String name) throws ClassNotFoundException {
    if (name.endsWith("[]")) {
      return type(name.substring(0, name.length() - 2)).arrayType();
    }
    return switch (name) {
      case "int" -> int.class;
      case "double" -> double.class;
      case "OutputStream" -> OutputStream.class;
      default ->
          Class.forName(
              (name.startsWith("IloCplex") ? "ilog.cplex." : "ilog.concert.") + name,
              false,
              loader);
    };
  }

  private static SolverException failure(String what, Throwable thrown) {
    Throwable cause =
        thrown instanceof InvocationTargetException
            ? Objects.requireNonNullElse(thrown.getCause(), thrown)
            : thrown;
    String remedy = "";
    if (cause instanceof LinkageError) {
      remedy =
          "; give the folder of CPLEX's native library with JAVA_OPTS=-Djava.library.path=FOLDER";
    } else if (String.valueOf(cause.getMessage()).contains("1016")) {
      remedy =
          "; the Community Edition stops at 1,000 rows or columns, and cuts count as rows: use a full licence or another solver";
    }
    return new SolverException("CPLEX failed in " + what + ": " + cause + remedy, cause);
  }
}
