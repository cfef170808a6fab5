package bbmc.bench;

import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** GraalJS through the polyglot API. */
public final class GraalEngine implements Engine {
    private final Context context = Context.newBuilder("js")
            .allowAllAccess(true)
            .option("engine.WarnInterpreterOnly", "false")
            .build();
    private Value workloads;

    @Override
    public void load(String source) {
        // The server thread stays in the context between events, as it stays in bbmc's V8.
        if (Boolean.getBoolean("bench.server")) context.enter();
        context.eval("js", source);
        workloads = context.getBindings("js").getMember("workloads");
    }

    @Override
    public double run(String workload, int count) {
        return workloads.invokeMember(workload, count).asDouble();
    }

    @Override
    public Consumer<Object> handler(String name) {
        Value function = context.getBindings("js").getMember("handlers").getMember(name);
        return event -> function.executeVoid(event);
    }

    @Override
    public Consumer<Object[]> handlerOfValues(String name) {
        return context.getBindings("js").getMember("handlers").getMember(name)::executeVoid;
    }
}
