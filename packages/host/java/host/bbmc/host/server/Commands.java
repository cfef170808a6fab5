package bbmc.host.server;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A plugin's commands, of whichever kind, while the server runs. Servers are written to take them only at the start.
 */
public final class Commands {
    private final JavaPlugin owner;
    private final Server server;
    private final Object commandMap;
    private final Map<String, Object> known;

    @SuppressWarnings("unchecked")
    Commands(JavaPlugin owner) throws ReflectiveOperationException {
        this.owner = owner;
        server = owner.server();
        commandMap = server.part("getCommandMap");
        Object table;
        try {
            table = Reflect.call(commandMap, "getKnownCommands");
        } catch (UnsupportedOperationException spigot) {
            table = Reflect.get(commandMap, "knownCommands");
        }
        known = (Map<String, Object>) table;
    }

    /** Does for a plugin that was enabled later what the server does for all of them at the end of its start. */
    public static void publish(JavaPlugin owner) {
        Step.attempt(owner, () -> LifecycleHandlers.registerCommands(owner));
        Step.attempt(owner, () -> {
            Commands commands = new Commands(owner);
            commands.announce(commands.own().keySet(), topic -> false);
        });
    }

    void remove(Predicate<Object> isItsCode) throws ClassNotFoundException {
        Set<String> labels = new HashSet<>();
        Step.attempt(owner, () -> labels.addAll(new Brigadier(owner).remove(isItsCode)));
        own().forEach((label, command) -> {
            // Paper's map is a view of its Brigadier tree, so it is changed only through remove.
            known.remove(label);
            Reflect.call(command, "unregister", commandMap);
            labels.add(label);
        });
        if (server.isStopping()) return;
        Map<String, Object> others = byLabel();
        for (String label : labels) giveBack(label, others);
        announce(labels, isItsCode);
    }

    /** Paper's keys are the commands' names, and only its entries have the labels. */
    private Map<String, Object> byLabel() {
        Map<String, Object> copy = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : known.entrySet()) copy.put(entry.getKey(), entry.getValue());
        return copy;
    }

    private Map<String, Object> own() throws ClassNotFoundException {
        Class<?> owned = server.type("org.bukkit.command.PluginIdentifiableCommand");
        Map<String, Object> commands = byLabel();
        commands.values()
                .removeIf(command -> !owned.isInstance(command)
                        || Reflect.callAs(owned, command, "getPlugin") != owner.object()
                        || isFromBootstrap(command));
        return commands;
    }

    /** A bootstrap outlives its plugin's runs, and has a description object of its own. */
    private boolean isFromBootstrap(Object command) {
        try {
            Object description = Brigadier.registeredFor(Reflect.get(command, "vanillaCommand"));
            return description != null && description != owner.description();
        } catch (ReflectiveOperationException notBrigadier) {
            return false;
        }
    }

    /** A command that lost its label is still there as NAMESPACE:label. Minecraft's has the weakest claim. */
    private void giveBack(String label, Map<String, Object> others) {
        others.keySet().stream()
                .filter(key -> key.endsWith(":" + label) && wasDisplaced(others.get(key), label))
                .min(Comparator.comparing(key -> key.startsWith("minecraft:")))
                .map(others::get)
                .ifPresent(command -> {
                    if (Step.attempt(owner, () -> new Brigadier(owner).copy(command, label))) return;
                    known.put(label, command);
                    // One of plugin.command's gives the label its tree again.
                    Step.attempt(owner, () -> Reflect.call(command, "regainedLabel"));
                });
    }

    /** One that was refused the label when it came must not get it, or a reload would lose the label to it. */
    private boolean wasDisplaced(Object command, String label) {
        if (!(Boolean) Reflect.call(command, "isRegistered")) return false;
        return label.equals(Reflect.call(command, "getLabel"))
                || ((List<?>) Reflect.call(command, "getAliases")).contains(label)
                || yields(command);
    }

    private static boolean yields(Object command) {
        try {
            return (Boolean) Reflect.call(command, "canBeOverriden");
        } catch (UnsupportedOperationException notPaper) {
            return command.getClass().getSimpleName().equals("VanillaCommandWrapper");
        }
    }

    private void announce(Set<String> labels, Predicate<Object> hasEnded) {
        Step.attempt(owner, () -> new HelpTopics(owner, known.keySet()).refresh(labels, hasEnded));
        // Spigot builds the tree that clients are sent only in syncCommands.
        if (!labels.isEmpty() && !Step.attempt(owner, () -> server.part("syncCommands")))
            server.each("getOnlinePlayers", "updateCommands");
    }
}
