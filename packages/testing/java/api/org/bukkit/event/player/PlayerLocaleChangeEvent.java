package org.bukkit.event.player;

import java.util.Locale;
import org.bukkit.entity.Player;

public class PlayerLocaleChangeEvent extends PlayerEvent {
    private final String language;

    public PlayerLocaleChangeEvent(Player player, String language) {
        super(player);
        this.language = language;
    }

    public String getLocale() {
        return language;
    }

    public Locale locale() {
        return Locale.forLanguageTag(language.replace('_', '-'));
    }
}
