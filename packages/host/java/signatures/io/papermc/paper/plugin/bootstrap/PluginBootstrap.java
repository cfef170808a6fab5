package io.papermc.paper.plugin.bootstrap;

public interface PluginBootstrap {
    void bootstrap(BootstrapContext context);
}
