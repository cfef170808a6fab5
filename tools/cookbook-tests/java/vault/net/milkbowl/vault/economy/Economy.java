package net.milkbowl.vault.economy;

import org.bukkit.OfflinePlayer;

/** The signatures that the recipe calls, each with the overloads among which the bridge has to choose. */
public interface Economy {
    String format(double amount);

    double getBalance(OfflinePlayer player);

    boolean has(OfflinePlayer player, double amount);

    EconomyResponse withdrawPlayer(OfflinePlayer player, double amount);

    default double getBalance(String player) {
        throw new UnsupportedOperationException();
    }

    default boolean has(String player, double amount) {
        throw new UnsupportedOperationException();
    }

    default EconomyResponse withdrawPlayer(String player, double amount) {
        throw new UnsupportedOperationException();
    }
}
