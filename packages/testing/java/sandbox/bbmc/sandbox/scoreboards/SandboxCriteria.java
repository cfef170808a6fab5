package bbmc.sandbox.scoreboards;

import org.bukkit.scoreboard.Criteria;

public abstract class SandboxCriteria implements Criteria {
    private final String name;

    public static native SandboxCriteria create(String name);

    SandboxCriteria(String name) {
        this.name = name;
    }

    @Override
    public String getName() {
        return name;
    }
}
