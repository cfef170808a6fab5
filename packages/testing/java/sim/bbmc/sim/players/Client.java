package bbmc.sim.players;

import java.util.Locale;

/** A player's game: its settings, and what it has been shown. */
public final class Client {
    private volatile String language = "en_us";

    /** As the game names it, such as {@code pt_br}. */
    public String language() {
        return language;
    }

    public void setLanguage(String language) {
        this.language = language;
    }

    public Locale locale() {
        String[] parts = language.split("_");
        return Locale.forLanguageTag(parts.length > 1 ? parts[0] + "-" + parts[1] : parts[0]);
    }
}
