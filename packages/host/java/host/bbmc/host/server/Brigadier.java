package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Paper's tree of commands, for what cannot be done through the command map, which is a view of it. */
final class Brigadier {
    private static final String PACKAGE = "io.papermc.paper.command.brigadier.";

    private final JavaPlugin owner;
    private final Server server;
    private final Object root;

    Brigadier(JavaPlugin owner) throws ReflectiveOperationException {
        this.owner = owner;
        server = owner.server();
        root = Reflect.call(Reflect.call(registrar(server), "getDispatcherInternal"), "getRoot");
    }

    static Object registrar(Server server) throws ReflectiveOperationException {
        return server.constant(PACKAGE + "PaperCommands", "INSTANCE");
    }

    /**
     * Removes the commands that hold some of this code, and gives their labels. One that was put straight into the
     * dispatcher names no plugin. And the command map cannot so much as remove a command without calling its
     * {@code requires}, whose JavaScript may have ended.
     */
    List<String> remove(Predicate<Object> isItsCode) {
        List<String> labels = new ArrayList<>();
        for (Object node : children(root)) {
            if (holds(node, isItsCode, Collections.newSetFromMap(new IdentityHashMap<>())))
                labels.add((String) Reflect.call(node, "getName"));
        }
        for (String label : labels) Reflect.call(root, "removeCommand", label);
        return labels;
    }

    void removeRegisteredFor(Object description) {
        for (Object node : children(root)) {
            if (registeredFor(node) == description) Reflect.call(root, "removeCommand", Reflect.call(node, "getName"));
        }
    }

    /** The description of the plugin that Paper has noted in a node, or null. */
    static Object registeredFor(Object node) {
        try {
            Object meta = Reflect.get(node, "apiCommandMeta");
            return meta == null ? null : Reflect.call(meta, "pluginMeta");
        } catch (ReflectiveOperationException | UnsupportedOperationException notPaper) {
            return null;
        }
    }

    /** Gives a command another label, with its arguments, which putting it in the command map would hide from clients. */
    void copy(Object command, String label) throws ReflectiveOperationException {
        Object node = Reflect.get(command, "vanillaCommand");
        Class<?> helper = server.type(PACKAGE + "PaperBrigadier");
        if (isShadow(node)) {
            Object copy = Reflect.callAs(helper, null, "copyLiteral", label, Reflect.call(node, "getHandle"));
            Reflect.call(Reflect.call(Reflect.call(root, "getDispatcher"), "getRoot"), "addChild", copy);
            return;
        }
        Object copy = Reflect.callAs(helper, null, "copyLiteral", label, node);
        Step.attempt(owner, () -> Reflect.field(copy, "apiCommandMeta").set(copy, Reflect.get(node, "apiCommandMeta")));
        Reflect.call(root, "addChild", copy);
    }

    private boolean holds(Object node, Predicate<Object> isItsCode, Set<Object> seen) {
        if (node == null || node == root || isShadow(node) || !seen.add(node)) return false;
        for (String getter : List.of("getCommand", "getRequirement", "getRedirectModifier")) {
            if (isItsCode.test(Reflect.call(node, getter))) return true;
        }
        return holds(Reflect.call(node, "getRedirect"), isItsCode, seen)
                || children(node).stream().anyMatch(child -> holds(child, isItsCode, seen));
    }

    /** Whether it stands for one of Minecraft's own nodes, which it does not open to plugins. */
    private static boolean isShadow(Object node) {
        return node.getClass().getName().equals(PACKAGE + "ShadowBrigNode");
    }

    private static List<?> children(Object node) {
        return List.copyOf((Collection<?>) Reflect.call(node, "getChildren"));
    }
}
