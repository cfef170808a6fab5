package bbmc.bench;

import java.util.function.Consumer;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.openjdk.nashorn.api.scripting.NashornScriptEngineFactory;

/** Nashorn, whose handlers are adapters that it compiles for the interface. */
public final class NashornEngine implements Engine {
    private final ScriptEngine engine = new NashornScriptEngineFactory().getScriptEngine("--language=es6");
    private Object workloads;

    @Override
    public void load(String source) throws ScriptException {
        engine.eval(source);
        workloads = engine.get("workloads");
    }

    @Override
    public double run(String workload, int count) throws ScriptException, NoSuchMethodException {
        return ((Number) ((Invocable) engine).invokeMethod(workloads, workload, count)).doubleValue();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Consumer<Object> handler(String name) throws ScriptException {
        return (Consumer<Object>) engine.eval("new java.util.function.Consumer(handlers." + name + ")");
    }
}
