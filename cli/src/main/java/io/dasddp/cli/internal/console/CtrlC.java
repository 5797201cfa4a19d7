package io.dasddp.cli.internal.console;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** Makes the first SIGINT or SIGTERM a request to stop, and the second the end of the process. */
final class CtrlC {
  private static final AtomicBoolean LISTENING = new AtomicBoolean();
  private static final AtomicBoolean PRESSED = new AtomicBoolean();

  private CtrlC() {}

  static BooleanSupplier listen() {
    if (!LISTENING.getAndSet(true)) {
      try {
        install();
      } catch (ReflectiveOperationException e) {
        System.err.println("warning: this Java cannot catch Ctrl-C, which will leave no result");
      }
    }
    return PRESSED::get;
  }

  // A shutdown hook never sees the second signal. Naming sun.misc.Signal in source draws a compiler
  // warning that cannot be turned off, although the JDK keeps the class for this use (JEP 260).
  private static void install() throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Class<?> handler = Class.forName("sun.misc.SignalHandler");
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          if (PRESSED.getAndSet(true)) {
            Runtime.getRuntime().exit(ExitCode.INTERRUPTED);
          }
          System.err.println("\nStopping. Press Ctrl-C again to quit at once, without a result.");
          return Void.TYPE;
        };
    Object proxy =
        Proxy.newProxyInstance(CtrlC.class.getClassLoader(), new Class<?>[] {handler}, onSignal);
    for (String name : List.of("INT", "TERM")) {
      signal
          .getMethod("handle", signal, handler)
          .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    }
  }
}
