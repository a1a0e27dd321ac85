package flexgrid.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Catches the first Ctrl-C, so that a run can end early and still write its result. A second one ends the process.
 *
 * <p>A shutdown hook would not do: the libraries that write images and workbooks fail once shutdown has begun. The JDK's
 * signal class is reached by reflection, because naming it draws a compiler warning that cannot be suppressed.
 */
final class Interrupts implements AutoCloseable {
    private volatile boolean pressed;
    private volatile @Nullable Object earlierHandler;

    Interrupts() {
        try {
            var press = MethodHandles.lookup().bind(this, "press", MethodType.methodType(void.class));
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            earlierHandler = install(MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(press, 0, Object.class)));
        } catch (ReflectiveOperationException e) {
            earlierHandler = null;
        }
    }

    boolean pressed() {
        return pressed;
    }

    void press() {
        pressed = true;
        close();
    }

    @Override
    public void close() {
        Object handler = earlierHandler;
        if (handler != null) {
            install(handler);
        }
    }

    /** Returns the handler that was in place, or null if this runtime keeps the signal to itself. */
    private static @Nullable Object install(Object handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
            return handle.invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
