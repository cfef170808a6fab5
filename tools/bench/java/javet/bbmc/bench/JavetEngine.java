package bbmc.bench;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.converters.JavetProxyConverter;
import com.caoccao.javet.values.reference.V8ValueFunction;
import com.caoccao.javet.values.reference.V8ValueObject;
import java.util.function.Consumer;

/** Javet's V8 with its proxy converter, which is its way to reach classes that were not written for it. */
public final class JavetEngine implements Engine {
    private final V8Runtime runtime;
    private V8ValueObject workloads;

    public JavetEngine() throws JavetException {
        runtime = V8Host.getV8Instance().createV8Runtime();
        runtime.setConverter(new JavetProxyConverter());
    }

    @Override
    public void load(String source) throws JavetException {
        runtime.getGlobalObject().set("Java", new Classes());
        runtime.getExecutor(source).executeVoid();
        workloads = runtime.getGlobalObject().get("workloads");
    }

    @Override
    public double run(String workload, int count) throws JavetException {
        return workloads.<Number>invokeObject(workload, count).doubleValue();
    }

    @Override
    public Consumer<Object> handler(String name) throws JavetException {
        Consumer<Object[]> handler = handlerOfValues(name);
        return event -> handler.accept(new Object[] {event});
    }

    @Override
    public Consumer<Object[]> handlerOfValues(String name) throws JavetException {
        V8ValueFunction function = runtime.getExecutor("handlers." + name).execute();
        return values -> {
            try {
                function.callVoid(null, values);
            } catch (JavetException failure) {
                throw new IllegalStateException(failure);
            }
        };
    }

    /** Javet takes V8's lock by itself. */
    @Override
    public Consumer<Object> sharedHandler(String name) throws JavetException {
        return handler(name);
    }

    /** The script's global {@code Java}. */
    public static final class Classes {
        public Class<?> type(String name) throws ClassNotFoundException {
            return Class.forName(name);
        }
    }
}
