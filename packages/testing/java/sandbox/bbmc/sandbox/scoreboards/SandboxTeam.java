package bbmc.sandbox.scoreboards;

import bbmc.sim.output.Text;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import net.kyori.adventure.text.Component;
import org.bukkit.scoreboard.Team;

public abstract class SandboxTeam implements Team {
    private final SandboxScoreboard board;
    private final String name;
    private volatile Component prefix = Component.empty();
    private volatile Component suffix = Component.empty();

    static native SandboxTeam create(SandboxScoreboard board, String name);

    SandboxTeam(SandboxScoreboard board, String name) {
        this.board = board;
        this.name = name;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Component prefix() {
        return prefix;
    }

    @Override
    public void prefix(Component text) {
        prefix = Objects.requireNonNullElse(text, Component.empty());
    }

    @Override
    public Component suffix() {
        return suffix;
    }

    @Override
    public void suffix(Component text) {
        suffix = Objects.requireNonNullElse(text, Component.empty());
    }

    @Override
    public String getPrefix() {
        return Text.legacy(prefix);
    }

    @Override
    public void setPrefix(String text) {
        prefix(Text.component(text));
    }

    @Override
    public String getSuffix() {
        return Text.legacy(suffix);
    }

    @Override
    public void setSuffix(String text) {
        suffix(Text.component(text));
    }

    @Override
    public void addEntry(String entry) {
        board.teamOfEntry.put(entry, this);
    }

    @Override
    public boolean removeEntry(String entry) {
        return board.teamOfEntry.remove(entry, this);
    }

    @Override
    public boolean hasEntry(String entry) {
        return board.teamOfEntry.get(entry) == this;
    }

    @Override
    public Set<String> getEntries() {
        return board.teamOfEntry.keySet().stream().filter(this::hasEntry).collect(Collectors.toSet());
    }

    @Override
    public void unregister() {
        getEntries().forEach(this::removeEntry);
        board.teams.remove(name, this);
    }
}
