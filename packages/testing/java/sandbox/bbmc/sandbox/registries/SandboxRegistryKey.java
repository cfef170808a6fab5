package bbmc.sandbox.registries;

import io.papermc.paper.registry.RegistryKey;
import net.kyori.adventure.key.Key;

public abstract class SandboxRegistryKey implements RegistryKey<Object> {
    private final Key key;

    static native SandboxRegistryKey create(String name);

    SandboxRegistryKey(String name) {
        key = Key.key(name);
    }

    @Override
    public Key key() {
        return key;
    }
}
