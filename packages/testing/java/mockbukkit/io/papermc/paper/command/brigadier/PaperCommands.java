package io.papermc.paper.command.brigadier;

import com.mojang.brigadier.CommandDispatcher;
import com.mojang.brigadier.tree.CommandNode;
import com.mojang.brigadier.tree.RootCommandNode;
import java.lang.reflect.Field;
import java.util.Collection;
import org.mockbukkit.mockbukkit.command.brigadier.BrigadierUtils;
import org.mockbukkit.mockbukkit.command.brigadier.PaperCommandsMock;

/** MockBukkit's registrar, under the name by which the host finds Paper's. */
public final class PaperCommands {
    public static final PaperCommands INSTANCE = new PaperCommands();

    private final PaperCommandsMock mock = PaperCommandsMock.INSTANCE;

    private PaperCommands() {}

    public void setValid() {
        try {
            Field invalid = PaperCommandsMock.class.getDeclaredField("invalid");
            invalid.setAccessible(true);
            invalid.set(mock, false);
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException(changed);
        }
    }

    public void invalidate() {
        mock.invalidate();
    }

    public CommandDispatcher<CommandSourceStack> getDispatcherInternal() {
        return new CommandDispatcher<>(new Root());
    }

    /** Paper's Brigadier can remove a command, and Mojang's cannot. */
    public final class Root extends RootCommandNode<CommandSourceStack> {
        @Override
        public Collection<CommandNode<CommandSourceStack>> getChildren() {
            return mock.getDispatcherInternal().getRoot().getChildren();
        }

        @Override
        public void addChild(CommandNode<CommandSourceStack> node) {
            mock.getDispatcherInternal().getRoot().addChild(node);
        }

        public void removeCommand(String label) {
            BrigadierUtils.removeChildFromRoot(label, mock.getDispatcherInternal());
        }
    }
}
