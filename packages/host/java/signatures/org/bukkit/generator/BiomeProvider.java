package org.bukkit.generator;

public abstract class BiomeProvider {}
