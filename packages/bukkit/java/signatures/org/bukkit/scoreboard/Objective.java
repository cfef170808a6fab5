package org.bukkit.scoreboard;

public interface Objective {
    void unregister();
}
