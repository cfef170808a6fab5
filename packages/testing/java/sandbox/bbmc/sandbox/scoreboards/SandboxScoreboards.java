package bbmc.sandbox.scoreboards;

import bbmc.sim.ServerThread;
import org.bukkit.scoreboard.Scoreboard;
import org.bukkit.scoreboard.ScoreboardManager;

public final class SandboxScoreboards implements ScoreboardManager {
    private final Scoreboard main = SandboxScoreboard.create();

    @Override
    public Scoreboard getMainScoreboard() {
        return main;
    }

    @Override
    public Scoreboard getNewScoreboard() {
        ServerThread.require("scoreboard creation");
        return SandboxScoreboard.create();
    }
}
