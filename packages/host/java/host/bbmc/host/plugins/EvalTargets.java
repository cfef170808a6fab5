package bbmc.host.plugins;

import bbmc.host.eval.EvalCommand;
import bbmc.host.guest.Guest;
import bbmc.host.server.JavaPlugin;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;

/** Finds the Worker that a line of {@code bbmc eval} is to run in. */
record EvalTargets(Plugins plugins, JavaPlugin host) implements EvalCommand.Targets {
    @Override
    public List<String> names() {
        return plugins.all().stream().map(each -> each.plugin.name()).toList();
    }

    @Override
    public Guest running(String name, Consumer<String> tell) {
        HostedPlugin target = plugins.named(name);
        if (isRunning(target)) return target.guest();
        tell.accept(
                target == null
                        ? "There is no bbmc plugin named " + name + ". There are: " + String.join(", ", names()) + "."
                        : target.plugin.name() + " is not enabled.");
        return null;
    }

    @Override
    public Guest started(String name, Consumer<String> tell) {
        HostedPlugin target = plugins.named(name);
        String problem = target == null ? load(name) : isRunning(target) ? null : target.reload(target.prepare());
        if (problem == null) return running(name, tell);
        tell.accept(problem);
        return null;
    }

    private String load(String name) {
        Preparation search = new Preparation();
        plugins.guests.supervisor().find(name, search);
        Preparation.Code found = search.await();
        if (found.problem() == null)
            plugins.of(host.server().loadPlugin(new File(found.jar()))).enable();
        return found.problem();
    }

    private static boolean isRunning(HostedPlugin plugin) {
        return plugin != null && plugin.state().matches("enabled|starting");
    }
}
