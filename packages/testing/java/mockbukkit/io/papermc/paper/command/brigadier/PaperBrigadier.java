package io.papermc.paper.command.brigadier;

import org.mockbukkit.mockbukkit.command.WrappedLiteralCommandNode;
import org.mockbukkit.mockbukkit.command.brigadier.BrigadierUtils;

/** MockBukkit's way to copy a command, under the name by which the host finds Paper's. */
public final class PaperBrigadier {
    private PaperBrigadier() {}

    public static WrappedLiteralCommandNode copyLiteral(String label, WrappedLiteralCommandNode node) {
        WrappedLiteralCommandNode copy = BrigadierUtils.copyLiteral(label, node);
        copy.setCommandMeta(node.getCommandMeta());
        return copy;
    }
}
