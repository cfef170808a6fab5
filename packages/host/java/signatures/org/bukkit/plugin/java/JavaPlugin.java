package org.bukkit.plugin.java;

import java.io.InputStream;
import java.util.List;
import java.util.logging.Logger;
import org.bukkit.Server;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.generator.BiomeProvider;
import org.bukkit.generator.ChunkGenerator;
import org.bukkit.plugin.Plugin;

/** The signatures that a plugin's main class is compiled against. Nothing in this folder is shipped. */
public abstract class JavaPlugin implements Plugin {
    protected JavaPlugin() {}

    public final native Server getServer();

    public native Logger getLogger();

    public native void onEnable();

    public native void onDisable();

    public native InputStream getResource(String name);

    public native boolean onCommand(CommandSender sender, Command command, String label, String[] args);

    public native List<String> onTabComplete(CommandSender sender, Command command, String label, String[] args);

    public native ChunkGenerator getDefaultWorldGenerator(String world, String id);

    public native BiomeProvider getDefaultBiomeProvider(String world, String id);
}
