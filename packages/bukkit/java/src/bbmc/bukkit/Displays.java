package bbmc.bukkit;

import net.kyori.adventure.audience.Audience;
import org.bukkit.boss.BossBar;
import org.bukkit.entity.Player;
import org.bukkit.scoreboard.Objective;
import org.bukkit.scoreboard.Scoreboard;

/** Shows sidebars and boss bars. Each method gives the removal that it has left with {@link Screens}. */
public final class Displays {
    /** The name of a sidebar's objective, and of a team that marks its scoreboard. */
    public static final String SIDEBAR = "bbmc";

    private Displays() {}

    public static Runnable showSidebar(Screens screens, Player player, Scoreboard board, Scoreboard main) {
        Scoreboard before = player.getScoreboard();
        Runnable removal = () -> {
            // Another plugin may have given the player a scoreboard since.
            if (player.isOnline() && board.equals(player.getScoreboard()))
                player.setScoreboard(isRemovedSidebar(before) ? main : before);
            Objective objective = board.getObjective(SIDEBAR);
            if (objective != null) objective.unregister();
        };
        if (screens.add(player, removal)) player.setScoreboard(board);
        return removal;
    }

    private static boolean isRemovedSidebar(Scoreboard board) {
        return board.getTeam(SIDEBAR) != null && board.getObjective(SIDEBAR) == null;
    }

    public static Runnable showBukkitBar(Screens screens, Player player, BossBar bar) {
        Runnable removal = bar::removeAll;
        if (screens.add(player, removal)) bar.addPlayer(player);
        return removal;
    }

    /** A class of its own, which a server without Adventure never loads. */
    public static final class Adventure {
        private Adventure() {}

        public static Runnable showBar(Screens screens, Player player, net.kyori.adventure.bossbar.BossBar bar) {
            Audience audience = (Audience) player;
            Runnable removal = () -> audience.hideBossBar(bar);
            if (screens.add(player, removal)) audience.showBossBar(bar);
            return removal;
        }
    }
}
