package org.bukkit.entity;

import org.bukkit.scoreboard.Scoreboard;

public interface Player extends HumanEntity {
    boolean isOnline();

    Scoreboard getScoreboard();

    void setScoreboard(Scoreboard board);
}
