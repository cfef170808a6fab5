package bbmc.host.generators;

import bbmc.host.guest.Guest;
import bbmc.host.plugins.GuestServices;
import bbmc.host.server.JavaPlugin;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The generator modules that one run of a plugin has opened. */
public final class GeneratorModules {
    private final JavaPlugin plugin;
    private final Guest guest;
    private final GuestServices guests;
    private final List<GeneratorModule> opened = new CopyOnWriteArrayList<>();
    private volatile boolean released;

    public GeneratorModules(JavaPlugin plugin, Guest guest, GuestServices guests) {
        this.plugin = plugin;
        this.guest = guest;
        this.guests = guests;
    }

    /** Whether the plugin's own JavaScript is behind an object, which then does not last as long as a module does. */
    public boolean isPluginsOwn(Object object) {
        return guest.owns(object);
    }

    /** Returns when the first isolate has loaded the module. If it cannot, this logs why and gives null. */
    public GeneratorModule open(String folder, String file, byte[] data, Object[] objects) {
        Source source = new Source(plugin, guests, folder, file, data, objects);
        Isolate first = Isolate.start(source);
        if (first == null) return null;
        GeneratorModule module = new GeneratorModule(source, first);
        opened.add(module);
        if (released) guests.pump().later(module::release);
        return module;
    }

    public int isolates() {
        return opened.stream().mapToInt(GeneratorModule::isolates).sum();
    }

    /** The plugin has stopped. Gives the worlds for which its modules go on. */
    public List<String> release() {
        released = true;
        return opened.stream().flatMap(module -> module.release().stream()).toList();
    }
}
