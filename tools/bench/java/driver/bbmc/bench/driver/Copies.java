package bbmc.bench.driver;

import bbmc.bench.Script;
import java.util.List;

/** Plugins with the same code, each in an engine of its own. Their checksums add up. */
record Copies(List<Script> scripts) implements Script {
    static Script of(List<Script> scripts) {
        return scripts.size() == 1 ? scripts.get(0) : new Copies(scripts);
    }

    @Override
    public double run(String workload, int count) throws Exception {
        double sum = 0;
        for (Script script : scripts) sum += script.run(workload, count);
        return sum;
    }

    @Override
    public void listen(String eventClass, String handler) throws Exception {
        for (Script script : scripts) script.listen(eventClass, handler);
    }
}
