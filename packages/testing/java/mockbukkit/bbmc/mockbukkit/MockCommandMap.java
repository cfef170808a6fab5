package bbmc.mockbukkit;

import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ForwardingSet;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.bukkit.command.Command;
import org.mockbukkit.mockbukkit.ServerMock;
import org.mockbukkit.mockbukkit.command.CommandMapMock;

/** As on Paper, going through the keys gives each command's name, and not the label that it is under. */
final class MockCommandMap extends CommandMapMock {
    MockCommandMap(ServerMock server) {
        super(server);
    }

    @Override
    public Map<String, Command> getKnownCommands() {
        return new ForwardingMap<>() {
            @Override
            protected Map<String, Command> delegate() {
                return knownCommands;
            }

            @Override
            public Set<String> keySet() {
                return new Names();
            }
        };
    }

    private final class Names extends ForwardingSet<String> {
        @Override
        protected Set<String> delegate() {
            return knownCommands.keySet();
        }

        @Override
        public Iterator<String> iterator() {
            return Iterators.transform(knownCommands.values().iterator(), Command::getName);
        }

        @Override
        public Object[] toArray() {
            return standardToArray();
        }
    }
}
