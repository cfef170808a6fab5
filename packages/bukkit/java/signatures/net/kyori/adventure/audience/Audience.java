package net.kyori.adventure.audience;

import net.kyori.adventure.bossbar.BossBar;

public interface Audience {
    void showBossBar(BossBar bar);

    void hideBossBar(BossBar bar);
}
