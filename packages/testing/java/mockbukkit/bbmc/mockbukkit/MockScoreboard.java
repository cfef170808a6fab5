package bbmc.mockbukkit;

import bbmc.sim.ServerThread;
import io.papermc.paper.scoreboard.numbers.NumberFormat;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.scoreboard.Criteria;
import org.bukkit.scoreboard.DisplaySlot;
import org.bukkit.scoreboard.RenderType;
import org.bukkit.scoreboard.Score;
import org.mockbukkit.mockbukkit.scoreboard.ObjectiveMock;
import org.mockbukkit.mockbukkit.scoreboard.ScoreMock;
import org.mockbukkit.mockbukkit.scoreboard.ScoreboardManagerMock;
import org.mockbukkit.mockbukkit.scoreboard.ScoreboardMock;

/** MockBukkit's scoreboard never forgets a score, and lacks the names and number formats of scores. */
public final class MockScoreboard extends ScoreboardMock {
    /** Gives out these. */
    public static final class Manager extends ScoreboardManagerMock {
        private final MockScoreboard main = new MockScoreboard();

        @Override
        public ScoreboardMock getMainScoreboard() {
            return main;
        }

        @Override
        public ScoreboardMock getNewScoreboard() {
            ServerThread.require("scoreboard creation");
            return new MockScoreboard();
        }
    }

    @Override
    public ObjectiveMock registerNewObjective(String name, Criteria criteria, Component title, RenderType type) {
        super.registerNewObjective(name, criteria, title, type);
        ObjectiveMock objective = new MockObjective(this, name, title, criteria, type);
        objectives().put(name, objective);
        return objective;
    }

    @Override
    public Set<String> getEntries() {
        return scores().filter(Score::isScoreSet).map(Score::getEntry).collect(Collectors.toSet());
    }

    @Override
    public void resetScores(String entry) {
        getScores(entry).forEach(Score::resetScore);
    }

    private Stream<Score> scores() {
        return getObjectives().stream().flatMap(each -> ((MockObjective) each).scores.values().stream());
    }

    @SuppressWarnings("unchecked")
    private Map<String, ObjectiveMock> objectives() {
        try {
            Field field = ScoreboardMock.class.getDeclaredField("objectives");
            field.setAccessible(true);
            return (Map<String, ObjectiveMock>) field.get(this);
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException(changed);
        }
    }

    public static final class MockObjective extends ObjectiveMock {
        private final Map<String, ScoreMock> scores = new ConcurrentHashMap<>();
        private NumberFormat format;

        MockObjective(ScoreboardMock board, String name, Component title, Criteria criteria, RenderType type) {
            super(board, name, title, criteria, type);
        }

        @Override
        public ScoreMock getScore(String entry) {
            if (!isRegistered()) throw new IllegalStateException("Unregistered scoreboard component");
            return scores.computeIfAbsent(entry, key -> new MockScore(this, key));
        }

        @Override
        public void setDisplaySlot(DisplaySlot slot) {
            DisplaySlot old = getDisplaySlot();
            if (old != null) getScoreboard().clearSlot(old);
            if (slot != null) super.setDisplaySlot(slot);
        }

        @Override
        public DisplaySlot getDisplaySlot() {
            DisplaySlot last = super.getDisplaySlot();
            return last != null && getScoreboard().getObjective(last) == this ? last : null;
        }

        @Override
        public NumberFormat numberFormat() {
            return format;
        }

        @Override
        public void numberFormat(NumberFormat format) {
            this.format = format;
        }
    }

    public static final class MockScore extends ScoreMock {
        private Component name;
        private NumberFormat format;

        MockScore(ObjectiveMock objective, String entry) {
            super(objective, entry);
        }

        @Override
        public void resetScore() {
            super.resetScore();
            name = null;
            format = null;
        }

        @Override
        public Component customName() {
            return name;
        }

        @Override
        public void customName(Component name) {
            setScore(getScore());
            this.name = name;
        }

        @Override
        public NumberFormat numberFormat() {
            return format;
        }

        @Override
        public void numberFormat(NumberFormat format) {
            setScore(getScore());
            this.format = format;
        }
    }
}
