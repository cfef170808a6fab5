package bbmc.host.server;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What /help says of a plugin's commands. The server writes that once, and each topic keeps its command's object. */
final class HelpTopics {
    private final JavaPlugin owner;
    private final Set<String> knownLabels;
    private final Object helpMap;
    private final Collection<?> topics;

    HelpTopics(JavaPlugin owner, Set<String> knownLabels) {
        this.owner = owner;
        this.knownLabels = knownLabels;
        helpMap = owner.server().part("getHelpMap");
        topics = (Collection<?>) Reflect.call(helpMap, "getHelpTopics");
    }

    /**
     * Has the server write its topics again, so that help.yml and topic factories apply. It can only write all of them,
     * so those that are still good are then put back.
     */
    void refresh(Set<String> changedLabels, Predicate<Object> hasEnded) throws ClassNotFoundException {
        topics.removeIf(hasEnded);
        // A server that is starting has yet to write any.
        if (topics.stream().noneMatch(owner.server().type("org.bukkit.help.GenericCommandHelpTopic")::isInstance))
            return;
        List<Object> kept = new ArrayList<>(topics);
        if (!kept.removeIf(topic -> isOutdated(topic, changedLabels)) && changedLabels.isEmpty()) return;
        Set<String> names = kept.stream().map(HelpTopics::nameOf).collect(Collectors.toSet());
        Reflect.call(helpMap, "clear");
        try {
            Reflect.call(helpMap, "initializeGeneralTopics");
            Reflect.call(helpMap, "initializeCommands");
        } finally {
            topics.removeIf(topic -> names.contains(nameOf(topic)));
            for (Object topic : kept) Reflect.call(helpMap, "addTopic", topic);
        }
    }

    private boolean isOutdated(Object topic, Set<String> changedLabels) {
        if (topic.getClass().getClassLoader() != helpMap.getClass().getClassLoader()) return false;
        String name = nameOf(topic);
        if (!name.startsWith("/")) return name.equals(owner.name());
        String label = name.substring(1);
        // The console sees every command that is still registered.
        return changedLabels.contains(label)
                || !knownLabels.contains(label)
                || !(Boolean) Reflect.call(topic, "canSee", owner.server().part("getConsoleSender"));
    }

    private static String nameOf(Object topic) {
        return (String) Reflect.call(topic, "getName");
    }
}
