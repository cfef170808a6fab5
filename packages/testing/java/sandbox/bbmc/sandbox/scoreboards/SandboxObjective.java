package bbmc.sandbox.scoreboards;

import bbmc.sim.output.Text;
import io.papermc.paper.scoreboard.numbers.NumberFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.OfflinePlayer;
import org.bukkit.scoreboard.DisplaySlot;
import org.bukkit.scoreboard.Objective;
import org.bukkit.scoreboard.Score;
import org.bukkit.scoreboard.Scoreboard;

public abstract class SandboxObjective implements Objective {
    /** A score that is set. */
    static final class Row {
        volatile int value;
        volatile Component name;
        volatile NumberFormat format;
    }

    final Map<String, Row> rows = new ConcurrentHashMap<>();
    private final SandboxScoreboard board;
    private final String name;
    private volatile Component title;
    private volatile NumberFormat format;

    static native SandboxObjective create(SandboxScoreboard board, String name, Component title);

    SandboxObjective(SandboxScoreboard board, String name, Component title) {
        this.board = board;
        this.name = name;
        this.title = title;
    }

    SandboxScoreboard registered() {
        if (getScoreboard() == null) throw new IllegalStateException("Unregistered scoreboard component");
        return board;
    }

    @Override
    public Scoreboard getScoreboard() {
        return board.objectives.get(name) == this ? board : null;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Component displayName() {
        return title == null ? Component.empty() : title;
    }

    @Override
    public void displayName(Component title) {
        registered();
        this.title = title;
    }

    @Override
    public String getDisplayName() {
        return Text.legacy(displayName());
    }

    @Override
    public void setDisplayName(String title) {
        displayName(Text.component(title));
    }

    @Override
    public DisplaySlot getDisplaySlot() {
        return Stream.of(DisplaySlot.values())
                .filter(slot -> registered().shown.get(slot) == this)
                .findAny()
                .orElse(null);
    }

    @Override
    public void setDisplaySlot(DisplaySlot slot) {
        registered().shown.values().remove(this);
        if (slot != null) board.shown.put(slot, this);
    }

    @Override
    public NumberFormat numberFormat() {
        return format;
    }

    @Override
    public void numberFormat(NumberFormat format) {
        this.format = format;
    }

    @Override
    public Score getScore(String entry) {
        registered();
        return SandboxScore.create(this, entry);
    }

    @Override
    public Score getScore(OfflinePlayer player) {
        return getScore(player.getName());
    }

    @Override
    public void unregister() {
        setDisplaySlot(null);
        board.objectives.remove(name);
    }
}
