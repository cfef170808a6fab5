package bbmc.sandbox.scoreboards;

import io.papermc.paper.scoreboard.numbers.NumberFormat;
import net.kyori.adventure.text.Component;
import org.bukkit.scoreboard.Objective;
import org.bukkit.scoreboard.Score;

public abstract class SandboxScore implements Score {
    private final SandboxObjective objective;
    private final String entry;

    static native SandboxScore create(SandboxObjective objective, String entry);

    SandboxScore(SandboxObjective objective, String entry) {
        this.objective = objective;
        this.entry = entry;
    }

    private SandboxObjective.Row read() {
        return objective.rows.getOrDefault(entry, new SandboxObjective.Row());
    }

    private SandboxObjective.Row write() {
        objective.registered();
        return objective.rows.computeIfAbsent(entry, key -> new SandboxObjective.Row());
    }

    @Override
    public String getEntry() {
        return entry;
    }

    @Override
    public Objective getObjective() {
        return objective;
    }

    @Override
    public boolean isScoreSet() {
        return objective.rows.containsKey(entry);
    }

    @Override
    public void resetScore() {
        objective.rows.remove(entry);
    }

    @Override
    public int getScore() {
        return read().value;
    }

    @Override
    public void setScore(int value) {
        write().value = value;
    }

    @Override
    public Component customName() {
        return read().name;
    }

    @Override
    public void customName(Component name) {
        write().name = name;
    }

    @Override
    public NumberFormat numberFormat() {
        return read().format;
    }

    @Override
    public void numberFormat(NumberFormat format) {
        write().format = format;
    }
}
