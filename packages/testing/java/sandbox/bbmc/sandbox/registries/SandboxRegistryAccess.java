package bbmc.sandbox.registries;

import io.papermc.paper.registry.RegistryAccess;
import io.papermc.paper.registry.RegistryKey;
import org.bukkit.Keyed;
import org.bukkit.Registry;

public abstract class SandboxRegistryAccess implements RegistryAccess {
    public static native SandboxRegistryAccess create();

    SandboxRegistryAccess() {}

    @Override
    @SuppressWarnings("unchecked")
    public <T extends Keyed> Registry<T> getRegistry(RegistryKey<T> key) {
        return (Registry<T>)
                Registries.named(SandboxRegistry.constantName(key.key().value()));
    }
}
