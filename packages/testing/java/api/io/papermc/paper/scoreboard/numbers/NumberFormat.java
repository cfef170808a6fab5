package io.papermc.paper.scoreboard.numbers;

import bbmc.sandbox.scoreboards.SandboxNumberFormat;
import net.kyori.adventure.text.ComponentLike;

public interface NumberFormat {
    static NumberFormat blank() {
        return SandboxNumberFormat.BLANK;
    }

    static FixedFormat fixed(ComponentLike text) {
        return new SandboxNumberFormat(text.asComponent());
    }
}
