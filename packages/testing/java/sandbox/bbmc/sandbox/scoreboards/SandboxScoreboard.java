package bbmc.sandbox.scoreboards;

import bbmc.sim.output.Text;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import net.kyori.adventure.text.Component;
import org.bukkit.scoreboard.Criteria;
import org.bukkit.scoreboard.DisplaySlot;
import org.bukkit.scoreboard.Objective;
import org.bukkit.scoreboard.Scoreboard;
import org.bukkit.scoreboard.Team;

/** Its scores change only when they are set, whatever their criteria. */
public abstract class SandboxScoreboard implements Scoreboard {
    final Map<String, SandboxObjective> objectives = new ConcurrentHashMap<>();
    final Map<DisplaySlot, Objective> shown = new ConcurrentHashMap<>();
    final Map<String, Team> teams = new ConcurrentHashMap<>();
    final Map<String, Team> teamOfEntry = new ConcurrentHashMap<>();

    static native SandboxScoreboard create();

    SandboxScoreboard() {}

    @Override
    public Objective registerNewObjective(String name, Criteria criteria, Component title) {
        SandboxObjective objective = SandboxObjective.create(this, name, title);
        if (objectives.putIfAbsent(name, objective) != null)
            throw new IllegalArgumentException("An objective of name '" + name + "' already exists");
        return objective;
    }

    @Override
    public Objective registerNewObjective(String name, Criteria criteria, String title) {
        return registerNewObjective(name, criteria, Text.component(title));
    }

    @Override
    public Objective registerNewObjective(String name, String criteria, Component title) {
        return registerNewObjective(name, SandboxCriteria.create(criteria), title);
    }

    @Override
    public Objective registerNewObjective(String name, String criteria, String title) {
        return registerNewObjective(name, criteria, Text.component(title));
    }

    @Override
    public Objective registerNewObjective(String name, String criteria) {
        return registerNewObjective(name, criteria, name);
    }

    @Override
    public Objective getObjective(String name) {
        return objectives.get(name);
    }

    @Override
    public Objective getObjective(DisplaySlot slot) {
        return shown.get(slot);
    }

    @Override
    public Set<Objective> getObjectives() {
        return Set.copyOf(objectives.values());
    }

    @Override
    public void clearSlot(DisplaySlot slot) {
        shown.remove(slot);
    }

    @Override
    public Set<String> getEntries() {
        return objectives.values().stream()
                .flatMap(each -> each.rows.keySet().stream())
                .collect(Collectors.toSet());
    }

    @Override
    public void resetScores(String entry) {
        objectives.values().forEach(each -> each.rows.remove(entry));
    }

    @Override
    public Team registerNewTeam(String name) {
        Team team = SandboxTeam.create(this, name);
        if (teams.putIfAbsent(name, team) != null)
            throw new IllegalArgumentException("Team name '" + name + "' is already in use");
        return team;
    }

    @Override
    public Team getTeam(String name) {
        return teams.get(name);
    }

    @Override
    public Set<Team> getTeams() {
        return Set.copyOf(teams.values());
    }

    @Override
    public Team getEntryTeam(String entry) {
        return teamOfEntry.get(entry);
    }
}
