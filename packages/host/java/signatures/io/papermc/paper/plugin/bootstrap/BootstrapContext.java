package io.papermc.paper.plugin.bootstrap;

public interface BootstrapContext {}
