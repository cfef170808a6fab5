package bbmc.sim.players;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Bukkit;
import org.bukkit.boss.BarColor;
import org.bukkit.boss.BarFlag;
import org.bukkit.boss.BarStyle;
import org.bukkit.boss.BossBar;
import org.bukkit.entity.Player;

/** Bukkit's boss bar. Its viewers are the online players whose clients have it. */
public final class Bar implements BossBar {
    private final Set<BarFlag> flags = ConcurrentHashMap.newKeySet();
    private volatile String title;
    private volatile BarColor color;
    private volatile BarStyle style;
    private volatile double progress = 1;
    private volatile boolean visible = true;

    public Bar(String title, BarColor color, BarStyle style, BarFlag... flags) {
        setTitle(title);
        this.color = color;
        this.style = style;
        this.flags.addAll(List.of(flags));
    }

    @Override
    public String getTitle() {
        return title;
    }

    @Override
    public void setTitle(String title) {
        this.title = Objects.requireNonNullElse(title, "");
    }

    @Override
    public BarColor getColor() {
        return color;
    }

    @Override
    public void setColor(BarColor color) {
        this.color = color;
    }

    @Override
    public BarStyle getStyle() {
        return style;
    }

    @Override
    public void setStyle(BarStyle style) {
        this.style = style;
    }

    @Override
    public void addFlag(BarFlag flag) {
        flags.add(flag);
    }

    @Override
    public void removeFlag(BarFlag flag) {
        flags.remove(flag);
    }

    @Override
    public boolean hasFlag(BarFlag flag) {
        return flags.contains(flag);
    }

    @Override
    public double getProgress() {
        return progress;
    }

    @Override
    public void setProgress(double progress) {
        if (!(progress >= 0 && progress <= 1))
            throw new IllegalArgumentException("Progress must be between 0.0 and 1.0 (" + progress + ")");
        this.progress = progress;
    }

    @Override
    public void addPlayer(Player player) {
        barsOf(player).add(this);
    }

    @Override
    public void removePlayer(Player player) {
        barsOf(player).remove(this);
    }

    @Override
    public void removeAll() {
        getPlayers().forEach(this::removePlayer);
    }

    @Override
    public List<Player> getPlayers() {
        return Bukkit.getOnlinePlayers().stream()
                .filter(player -> barsOf(player).contains(this))
                .map(Player.class::cast)
                .toList();
    }

    @Override
    public boolean isVisible() {
        return visible;
    }

    @Override
    public void setVisible(boolean visible) {
        this.visible = visible;
    }

    @Override
    public void show() {
        setVisible(true);
    }

    @Override
    public void hide() {
        setVisible(false);
    }

    private static Set<Object> barsOf(Player player) {
        return player instanceof SimulatedPlayer simulated ? simulated.client().bars() : new HashSet<>();
    }
}
