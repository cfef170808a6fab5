package org.bukkit;

import java.util.Locale;
import org.bukkit.plugin.Plugin;

public final class NamespacedKey {
    private final String namespace;
    private final String key;

    public NamespacedKey(String namespace, String key) {
        if (!namespace.matches("[a-z0-9._-]+") || !key.matches("[a-z0-9/._-]+")) {
            throw new IllegalArgumentException(namespace + ":" + key + " is not a valid key");
        }
        this.namespace = namespace;
        this.key = key;
    }

    public NamespacedKey(Plugin plugin, String key) {
        this(plugin.namespace(), key.toLowerCase(Locale.ROOT));
    }

    public static NamespacedKey minecraft(String key) {
        return new NamespacedKey("minecraft", key);
    }

    public String getNamespace() {
        return namespace;
    }

    public String getKey() {
        return key;
    }

    public String namespace() {
        return namespace;
    }

    public String value() {
        return key;
    }

    public String asString() {
        return namespace + ":" + key;
    }

    @Override
    public String toString() {
        return asString();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof NamespacedKey that && asString().equals(that.asString());
    }

    @Override
    public int hashCode() {
        return asString().hashCode();
    }
}
