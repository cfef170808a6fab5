package bbmc.host.server;

import java.util.logging.Level;

/**
 * Paper's lifecycle handlers, through which a plugin registers Brigadier commands. Paper takes them only until a
 * plugin's first enabling ends, and runs them only when the whole server starts or reloads.
 */
public final class LifecycleHandlers {
    private static final String PACKAGE = "io.papermc.paper.plugin.lifecycle.event.";

    private LifecycleHandlers() {}

    /** Until the enabling that is under way ends. */
    public static void allow(JavaPlugin owner) {
        Step.attempt(
                owner,
                () -> Reflect.field(owner.object(), "allowsLifecycleRegistration")
                        .set(owner.object(), true));
    }

    static void remove(JavaPlugin owner) throws ReflectiveOperationException {
        Reflect.call(runner(owner.server()), "unregisterAllEventHandlersFor", owner.object());
    }

    /** Fires the COMMANDS event at this plugin alone. Paper picks owners by class, and no two plugins share theirs. */
    static void registerCommands(JavaPlugin owner) throws ReflectiveOperationException {
        Server server = owner.server();
        Object runner = runner(server);
        Object registrar = Brigadier.registrar(server);
        Object event = server.constant(PACKAGE + "types.LifecycleEvents", "COMMANDS");
        Object cause = server.constant(PACKAGE + "registrar.ReloadableRegistrarEvent$Cause", "RELOAD");
        Reflect.call(registrar, "setValid");
        try {
            Reflect.call(
                    runner,
                    "callReloadableRegistrarEvent",
                    event,
                    registrar,
                    owner.object().getClass(),
                    cause);
        } catch (RuntimeException failed) {
            owner.logger()
                    .log(
                            Level.SEVERE,
                            "Error in a handler of LifecycleEvents.COMMANDS",
                            failed.getCause() == null ? failed : failed.getCause());
        } finally {
            Reflect.call(registrar, "invalidate");
        }
    }

    private static Object runner(Server server) throws ReflectiveOperationException {
        return server.constant(PACKAGE + "LifecycleEventRunner", "INSTANCE");
    }
}
