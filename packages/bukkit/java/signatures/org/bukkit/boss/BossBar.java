package org.bukkit.boss;

public interface BossBar {
    void addPlayer(org.bukkit.entity.Player player);

    void removeAll();
}
