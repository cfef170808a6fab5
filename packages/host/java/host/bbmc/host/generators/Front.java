package bbmc.host.generators;

import bbmc.host.server.World;
import bbmc.runtime.callbacks.Forwarding;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** The generator that the server is given for a module. It passes each call on to the module's own, in some isolate. */
final class Front implements Forwarding.Receiver {
    private static final String POPULATOR = "org.bukkit.generator.BlockPopulator";

    /** A {@code World} or a {@code WorldInfo}. One generator may be given to several worlds. */
    private record Known(WeakReference<Object> world, Site site) {}

    /** The biome provider or a populator that came with the generator. */
    record Part(Front front, Object world, Function<Isolate, Object> target) implements Forwarding.Receiver {
        @Override
        public Object receive(Method method, Object[] arguments) {
            return front.module.answer(new Call(method, arguments, front.siteOf(world), target));
        }
    }

    final GeneratorModule module;
    private final String id;
    private final List<Known> known = new CopyOnWriteArrayList<>();
    private volatile Site latest;

    Front(GeneratorModule module, String id) {
        this.module = module;
        this.id = id;
    }

    @Override
    public Object receive(Method method, Object[] arguments) {
        String name = method.getName();
        if (name.equals("isParallelCapable")) return true;
        // Only switches have no world among their arguments, and a server asks for none before it has named one.
        if (arguments.length == 0) return latest == null ? false : ask(method, arguments, latest);
        Object world = arguments[0];
        if (world == null) throw new IllegalArgumentException("A generator module must be given a world, not null.");
        if (!name.startsWith("getDefault")) return ask(method, arguments, siteOf(world));
        // Glowstone asks before the world has its seed, so this site is not remembered.
        Object answer = ask(method, arguments, look(world));
        return answer == null ? null : partsFor(answer, method, world);
    }

    private Object ask(Method method, Object[] arguments, Site site) {
        return module.answer(new Call(method, arguments, site, isolate -> isolate.generatorFor(site)));
    }

    /** Stands in for one isolate's biome provider or populators, since each isolate has its own. */
    private Object partsFor(Object answer, Method method, Object world) {
        Object key = new Object();
        Function<Isolate, Object> own =
                isolate -> isolate.keep(key, () -> Call.invoke(method, isolate.generatorFor(siteOf(world)), world));
        if (!(answer instanceof List<?> populators))
            return Forwarding.create(method.getReturnType(), new Part(this, world, own));
        List<Object> fronts = new ArrayList<>();
        for (int i = 0; i < populators.size(); i++) {
            int index = i;
            Part part = new Part(this, world, own.andThen(list -> ((List<?>) list).get(index)));
            fronts.add(Forwarding.create(module.serverType(POPULATOR), part));
        }
        return fronts;
    }

    private Site siteOf(Object world) {
        for (Known each : known) {
            if (each.world.refersTo(world)) return each.site;
        }
        Site site = look(world);
        known.removeIf(each -> each.world.refersTo(null));
        known.add(new Known(new WeakReference<>(world), site));
        return site;
    }

    private Site look(Object world) {
        module.worldCode.note(world);
        return latest = Site.of(new World(world), id);
    }
}
