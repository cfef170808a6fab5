package org.bukkit;

import java.util.Locale;
import net.kyori.adventure.key.Key;
import org.bukkit.plugin.Plugin;

public final class NamespacedKey implements Key {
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

    public static NamespacedKey fromString(String text) {
        if (!text.matches("([a-z0-9._-]*:)?[a-z0-9/._-]+")) return null;
        int colon = text.indexOf(':');
        return new NamespacedKey(colon < 1 ? "minecraft" : text.substring(0, colon), text.substring(colon + 1));
    }

    public String getNamespace() {
        return namespace;
    }

    public String getKey() {
        return key;
    }

    @Override
    public String namespace() {
        return namespace;
    }

    @Override
    public String value() {
        return key;
    }

    @Override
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
