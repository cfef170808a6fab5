package bbmc.sandbox;

import bbmc.sim.output.Text;
import bbmc.sim.players.Client;
import bbmc.sim.players.SimulatedPlayer;
import java.util.Locale;
import java.util.Objects;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.title.TitlePart;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.Sound;
import org.bukkit.SoundCategory;
import org.bukkit.entity.Entity;
import org.bukkit.scoreboard.Scoreboard;

/** The part of a player that is shown things and hears them. */
public abstract class SandboxViewer extends SandboxSender implements SimulatedPlayer {
    private final Client client;
    private volatile Scoreboard scoreboard = Bukkit.getScoreboardManager().getMainScoreboard();

    SandboxViewer(String name) {
        client = new Client(name);
    }

    @Override
    public Client client() {
        return client;
    }

    @Override
    public Locale locale() {
        return client.locale();
    }

    @Override
    public String getLocale() {
        return client.language();
    }

    @Override
    public Scoreboard getScoreboard() {
        return scoreboard;
    }

    @Override
    public void setScoreboard(Scoreboard scoreboard) {
        this.scoreboard = Objects.requireNonNull(scoreboard, "Scoreboard cannot be null");
    }

    @Override
    public <T> void sendTitlePart(TitlePart<T> part, T value) {
        client.titlePart(part, value);
    }

    @Override
    public void sendTitle(String title, String subtitle) {
        client.title(title, subtitle);
    }

    @Override
    public void sendTitle(String title, String subtitle, int fadeIn, int stay, int fadeOut) {
        client.title(title, subtitle);
    }

    @Override
    public void clearTitle() {
        client.clearTitle();
    }

    @Override
    public void resetTitle() {
        client.clearTitle();
    }

    @Override
    public void sendActionBar(Component text) {
        client.actionBar(Text.plain(text));
    }

    @Override
    public void sendActionBar(String text) {
        client.actionBar(text);
    }

    @Override
    public void showBossBar(net.kyori.adventure.bossbar.BossBar bar) {
        client.bars().add(bar);
    }

    @Override
    public void hideBossBar(net.kyori.adventure.bossbar.BossBar bar) {
        client.bars().remove(bar);
    }

    @Override
    public Iterable<? extends net.kyori.adventure.bossbar.BossBar> activeBossBars() {
        return client.adventureBars();
    }

    @Override
    public void playSound(Location at, Sound sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Location at, Sound sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Location at, String sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Location at, String sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, Sound sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, Sound sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, String sound, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(Entity at, String sound, SoundCategory category, float volume, float pitch) {
        client.sound(sound);
    }

    @Override
    public void playSound(net.kyori.adventure.sound.Sound sound) {
        client.sound(sound.name().asString());
    }

    @Override
    public void playSound(net.kyori.adventure.sound.Sound sound, double x, double y, double z) {
        client.sound(sound.name().asString());
    }

    @Override
    public void playSound(net.kyori.adventure.sound.Sound sound, net.kyori.adventure.sound.Sound.Emitter emitter) {
        client.sound(sound.name().asString());
    }
}
