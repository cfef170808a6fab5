package io.papermc.paper.plugin.loader;

public interface PluginClasspathBuilder {}
