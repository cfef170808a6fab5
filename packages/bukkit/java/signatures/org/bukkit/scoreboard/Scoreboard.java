package org.bukkit.scoreboard;

public interface Scoreboard {
    Objective getObjective(String name);

    Team getTeam(String name);
}
