package bbmc.mockbukkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bukkit.Bukkit;
import org.bukkit.command.Command;
import org.bukkit.command.PluginIdentifiableCommand;
import org.bukkit.help.GenericCommandHelpTopic;
import org.bukkit.help.HelpTopic;
import org.bukkit.help.IndexHelpTopic;
import org.mockbukkit.mockbukkit.help.HelpMapMock;

/** Has a topic for each command and an index for each plugin, written once, by methods with Paper's names. */
public final class MockHelpMap extends HelpMapMock {
    MockHelpMap() {}

    public void initializeGeneralTopics() {
        // They come from help.yml, which is not read.
    }

    public void initializeCommands() {
        Map<String, List<HelpTopic>> byPlugin = new HashMap<>();
        for (Command command : Bukkit.getCommandMap().getKnownCommands().values()) {
            HelpTopic topic = addUnlessThere(new GenericCommandHelpTopic(command));
            if (command instanceof PluginIdentifiableCommand owned)
                byPlugin.computeIfAbsent(owned.getPlugin().getName(), name -> new ArrayList<>())
                        .add(topic);
        }
        byPlugin.forEach((name, topics) -> addUnlessThere(new IndexHelpTopic(
                name,
                "The commands of " + name,
                null,
                topics.stream().distinct().toList())));
    }

    private HelpTopic addUnlessThere(HelpTopic topic) {
        if (getHelpTopic(topic.getName()) == null) addTopic(topic);
        return getHelpTopic(topic.getName());
    }
}
