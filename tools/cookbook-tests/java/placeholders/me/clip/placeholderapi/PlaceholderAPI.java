package me.clip.placeholderapi;

import org.bukkit.OfflinePlayer;
import org.bukkit.entity.Player;
import org.bukkit.plugin.java.JavaPlugin;

/** Stands for that plugin: the signatures that the recipe meets, and one placeholder. */
public final class PlaceholderAPI extends JavaPlugin {
    public static String setPlaceholders(OfflinePlayer player, String text) {
        return text.replace("%player_name%", player.getName());
    }

    public static String setPlaceholders(Player player, String text) {
        return setPlaceholders((OfflinePlayer) player, text);
    }
}
