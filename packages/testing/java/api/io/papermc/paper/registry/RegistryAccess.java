package io.papermc.paper.registry;

import bbmc.sandbox.registries.SandboxRegistryAccess;
import org.bukkit.Keyed;
import org.bukkit.Registry;

public interface RegistryAccess {
    static RegistryAccess registryAccess() {
        return SandboxRegistryAccess.create();
    }

    <T extends Keyed> Registry<T> getRegistry(RegistryKey<T> key);
}
