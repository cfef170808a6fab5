package bbmc.sim.players;

import bbmc.sim.output.Output;
import bbmc.sim.output.Text;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.title.TitlePart;
import org.bukkit.Registry;
import org.bukkit.Sound;

/** A player's game: its settings, and what it has been shown. */
public final class Client {
    /** A boss bar as it is drawn. */
    public record Gauge(String title, double progress, String color) {}

    private final String player;
    /** Adventure's bars and Bukkit's, in the order of showing. */
    private final Set<Object> bars = new CopyOnWriteArraySet<>();

    private final Set<String> channels = new CopyOnWriteArraySet<>();

    private volatile String language = "en_us";
    private volatile String subtitle = "";

    public Client(String player) {
        this.player = player;
    }

    /** As the game names it, such as {@code pt_br}. */
    public String language() {
        return language;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    public Locale locale() {
        return Locale.forLanguageTag(language.replace('_', '-'));
    }

    /** A subtitle waits for the next title. A part that is null is not sent. */
    public void title(String title, String newSubtitle) {
        if (newSubtitle != null) subtitle = Text.plain(newSubtitle);
        if (title == null) return;
        String plain = Text.plain(title);
        Output.shown(
                player,
                "title",
                plain + (subtitle.isEmpty() ? "" : " / " + subtitle),
                Map.of("title", plain, "subtitle", subtitle));
        subtitle = "";
    }

    public void titlePart(TitlePart<?> part, Object value) {
        if (part == TitlePart.TITLE) title(Text.plain((Component) value), null);
        if (part == TitlePart.SUBTITLE) title(null, Text.plain((Component) value));
    }

    public void clearTitle() {
        subtitle = "";
    }

    public void actionBar(String text) {
        Output.shown(player, "action bar", text, Text.plain(text));
    }

    public void sound(String key) {
        String name = key.replaceFirst("^minecraft:", "");
        Output.shown(player, "sound", name, name);
    }

    public void sound(Sound sound) {
        sound(Registry.SOUNDS.getKey(sound).toString());
    }

    /** The channels of plugin messages that the game, or a proxy in front of it, has announced. */
    public Set<String> channels() {
        return channels;
    }

    /** As on Paper, a message on any other channel is dropped in silence. */
    public void pluginMessage(String channel, byte[] message) {
        if (!channels.contains(channel)) return;
        String hex = HexFormat.of().formatHex(message);
        Output.shown(player, "plugin message", channel + " " + hex, Map.of("channel", channel, "hex", hex));
    }

    public Set<Object> bars() {
        return bars;
    }

    public List<Gauge> gauges() {
        List<Gauge> gauges = new ArrayList<>();
        for (Object each : bars) {
            if (each instanceof net.kyori.adventure.bossbar.BossBar bar)
                gauges.add(new Gauge(
                        Text.plain(bar.name()),
                        Double.parseDouble(Float.toString(bar.progress())),
                        bar.color().name()));
            if (each instanceof Bar bar && bar.isVisible())
                gauges.add(new Gauge(
                        Text.plain(bar.getTitle()),
                        bar.getProgress(),
                        bar.getColor().name()));
        }
        return gauges;
    }

    public List<net.kyori.adventure.bossbar.BossBar> adventureBars() {
        var type = net.kyori.adventure.bossbar.BossBar.class;
        return bars.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
