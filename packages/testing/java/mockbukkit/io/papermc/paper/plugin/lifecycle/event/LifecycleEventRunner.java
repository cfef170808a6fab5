package io.papermc.paper.plugin.lifecycle.event;

import io.papermc.paper.command.brigadier.Commands;
import io.papermc.paper.command.brigadier.PaperCommands;
import io.papermc.paper.plugin.lifecycle.event.registrar.ReloadableRegistrarEvent;
import io.papermc.paper.plugin.lifecycle.event.types.LifecycleEventType;
import org.bukkit.plugin.Plugin;
import org.mockbukkit.mockbukkit.command.brigadier.PaperCommandsMock;
import org.mockbukkit.mockbukkit.plugin.lifecycle.event.LifecycleEventRunnerMock;

/** MockBukkit's runner, under the name by which the host finds Paper's. */
public final class LifecycleEventRunner {
    public static final LifecycleEventRunner INSTANCE = new LifecycleEventRunner();

    private LifecycleEventRunner() {}

    public void unregisterAllEventHandlersFor(Plugin plugin) {
        LifecycleEventRunnerMock.INSTANCE.unregisterAllEventHandlersFor(plugin);
    }

    public void callReloadableRegistrarEvent(
            LifecycleEventType<LifecycleEventOwner, ReloadableRegistrarEvent<Commands>, ?> type,
            PaperCommands registrar,
            Class<? extends Plugin> owners,
            ReloadableRegistrarEvent.Cause cause) {
        LifecycleEventRunnerMock.INSTANCE.callReloadableRegistrarEvent(type, PaperCommandsMock.INSTANCE, owners, cause);
    }
}
