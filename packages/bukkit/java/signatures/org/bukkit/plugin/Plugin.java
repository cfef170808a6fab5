package org.bukkit.plugin;

public interface Plugin {
    java.util.logging.Logger getLogger();
}
