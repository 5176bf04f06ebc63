package org.sepnmf.backend.cplex;

import java.io.OutputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/**
 * One silent {@code IloCplex}, called by reflection: IBM's jar is in no public repository, and may be loaded from an
 * installation. A call picks its overload from its arguments as the compiler would, so it does not depend on the exact
 * parameter types of one release. Every failure is a {@link CplexFailure}.
 */
final class Concert implements AutoCloseable {
    static final String CPLEX = "ilog.cplex.IloCplex";

    private final ClassLoader loader;
    private final Object cplex;

    Concert(ClassLoader loader) {
        this.loader = loader;
        cplex = FirstUse.guard(loader, () -> create(CPLEX));
        call("setOut", OutputStream.nullOutputStream());
        call("setWarning", OutputStream.nullOutputStream());
    }

    /** Calls a method of {@code IloCplex}. One that returns nothing gives the empty string. */
    Object call(String name, Object... arguments) {
        return callOn(CPLEX, cplex, name, arguments);
    }

    /** Calls a method of a documented type, since the class behind it need not be public. */
    Object callOn(String type, Object target, String name, Object... arguments) {
        return attempt(() -> {
            Method method = Arrays.stream(loader.loadClass(type).getMethods())
                    .filter(candidate -> candidate.getName().equals(name)
                            && accepts(
                                    candidate,
                                    Arrays.stream(arguments)
                                            .<Class<?>>map(Object::getClass)
                                            .toList()))
                    .reduce((one, other) -> accepts(one, parametersOf(other)) ? other : one)
                    .orElseThrow(() -> new NoSuchMethodException(type + "." + name));
            return Objects.requireNonNullElse(method.invoke(target, arguments), "");
        });
    }

    Object create(String type) {
        return attempt(() -> loader.loadClass(type).getConstructor().newInstance());
    }

    /** A constant of a class nested in {@code IloCplex}. */
    Object constant(String nestedType, String name) {
        return attempt(
                () -> loader.loadClass(CPLEX + "$" + nestedType).getField(name).get(null));
    }

    Object[] newArray(String type, int length) {
        return (Object[]) attempt(() -> Array.newInstance(loader.loadClass(type), length));
    }

    /** Frees the native memory and the licence. */
    @Override
    public void close() {
        call("end");
    }

    private static boolean accepts(Method method, List<Class<?>> arguments) {
        List<Class<?>> parameters = parametersOf(method);
        return parameters.size() == arguments.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(k -> parameters.get(k).isAssignableFrom(arguments.get(k)));
    }

    /** With primitives boxed. */
    private static List<Class<?>> parametersOf(Method method) {
        return MethodType.methodType(void.class, method.getParameterTypes())
                .wrap()
                .parameterList();
    }

    private static Object attempt(Callable<Object> action) {
        try {
            return action.call();
        } catch (InvocationTargetException e) {
            throw CplexFailure.of(Objects.requireNonNullElse(e.getCause(), e));
        } catch (Exception | LinkageError e) {
            throw CplexFailure.of(e);
        }
    }
}
