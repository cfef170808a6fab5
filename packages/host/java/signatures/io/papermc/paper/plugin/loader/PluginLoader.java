package io.papermc.paper.plugin.loader;

public interface PluginLoader {
    void classloader(PluginClasspathBuilder builder);
}
