package org.bukkit.plugin;

import java.util.Locale;

public abstract class PluginBase implements Plugin {
    public PluginBase() {}

    @Override
    public final String getName() {
        return getPluginMeta().getName();
    }

    @Override
    public String namespace() {
        return getName().toLowerCase(Locale.ROOT);
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Plugin that && getName().equals(that.getName());
    }

    @Override
    public final int hashCode() {
        return getName().hashCode();
    }
}
