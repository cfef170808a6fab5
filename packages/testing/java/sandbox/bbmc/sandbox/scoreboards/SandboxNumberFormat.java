package bbmc.sandbox.scoreboards;

import io.papermc.paper.scoreboard.numbers.FixedFormat;
import io.papermc.paper.scoreboard.numbers.NumberFormat;
import net.kyori.adventure.text.Component;

/** Text that stands in a score's place. */
public record SandboxNumberFormat(Component component) implements FixedFormat {
    public static final NumberFormat BLANK = new NumberFormat() {};

    @Override
    public Component asComponent() {
        return component;
    }
}
