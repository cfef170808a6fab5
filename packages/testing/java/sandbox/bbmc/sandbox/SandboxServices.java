package bbmc.sandbox;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.ServicePriority;
import org.bukkit.plugin.ServicesManager;

public abstract class SandboxServices implements ServicesManager {
    private record Offer(Class<?> service, Object provider, Plugin plugin, ServicePriority priority) {}

    private final List<Offer> offers = new CopyOnWriteArrayList<>();

    static native SandboxServices create();

    SandboxServices() {}

    @Override
    public <T> void register(Class<T> service, T provider, Plugin plugin, ServicePriority priority) {
        offers.add(new Offer(service, provider, plugin, priority));
    }

    @Override
    public void unregister(Class<?> service, Object provider) {
        offers.removeIf(offer -> offer.service() == service && offer.provider() == provider);
    }

    @Override
    public void unregisterAll(Plugin plugin) {
        offers.removeIf(offer -> offer.plugin() == plugin);
    }

    @Override
    public <T> T load(Class<T> service) {
        return offers.stream()
                .filter(offer -> offer.service() == service)
                .max(Comparator.comparing(Offer::priority))
                .map(offer -> service.cast(offer.provider()))
                .orElse(null);
    }

    @Override
    public <T> boolean isProvidedFor(Class<T> service) {
        return load(service) != null;
    }
}
