package net.kyori.adventure.bossbar;

public interface BossBar {}
