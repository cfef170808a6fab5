package org.bukkit.plugin.java;

import io.papermc.paper.plugin.configuration.PluginMeta;
import io.papermc.paper.plugin.provider.classloader.ConfiguredPluginClassLoader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bukkit.Server;
import org.bukkit.command.Command;
import org.bukkit.command.CommandSender;
import org.bukkit.command.PluginCommand;
import org.bukkit.plugin.PluginBase;
import org.bukkit.plugin.PluginDescriptionFile;

public abstract class JavaPlugin extends PluginBase {
    private Server server;
    private PluginDescriptionFile description;
    private File dataFolder;
    private File jar;
    private Logger logger;
    private volatile boolean enabled;

    @SuppressWarnings("this-escape")
    public JavaPlugin() {
        if (!(getClassLoader() instanceof ConfiguredPluginClassLoader loader)) {
            throw new IllegalStateException(getClass().getName() + " was not defined by a plugin class loader");
        }
        loader.init(this);
    }

    public final void init(
            Server server,
            PluginDescriptionFile description,
            File dataFolder,
            File jar,
            ClassLoader loader,
            PluginMeta meta,
            Logger logger) {
        this.server = server;
        this.description = description;
        this.dataFolder = dataFolder;
        this.jar = jar;
        this.logger = logger;
    }

    public static JavaPlugin getProvidingPlugin(Class<?> type) {
        if (type.getClassLoader() instanceof ConfiguredPluginClassLoader loader) return loader.getPlugin();
        throw new IllegalArgumentException(type.getName() + " is not from a plugin");
    }

    public static <T extends JavaPlugin> T getPlugin(Class<T> type) {
        return type.cast(getProvidingPlugin(type));
    }

    public void onLoad() {}

    public void onEnable() {}

    public void onDisable() {}

    public boolean onCommand(CommandSender sender, Command command, String label, String[] args) {
        return false;
    }

    public List<String> onTabComplete(CommandSender sender, Command command, String alias, String[] args) {
        return null;
    }

    public final boolean isEnabled() {
        return enabled;
    }

    public final void setEnabled(boolean wanted) {
        if (wanted == enabled) return;
        enabled = wanted;
        Runnable hook = wanted ? this::onEnable : this::onDisable;
        hook.run();
    }

    public final Server getServer() {
        return server;
    }

    public final PluginDescriptionFile getDescription() {
        return description;
    }

    public final PluginMeta getPluginMeta() {
        return description;
    }

    public final File getDataFolder() {
        return dataFolder;
    }

    public Logger getLogger() {
        return logger;
    }

    protected File getFile() {
        return jar;
    }

    protected final ClassLoader getClassLoader() {
        return getClass().getClassLoader();
    }

    public PluginCommand getCommand(String name) {
        return server.getPluginCommand(namespace() + ":" + name);
    }

    public InputStream getResource(String name) {
        return getClassLoader().getResourceAsStream(name);
    }

    public void saveResource(String name, boolean replace) {
        Path target = dataFolder.toPath().resolve(name);
        try (InputStream content = getResource(name)) {
            if (content == null) throw new IllegalArgumentException(jar.getName() + " has no resource " + name);
            Files.createDirectories(target.getParent());
            if (replace || Files.notExists(target)) Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException error) {
            logger.log(Level.SEVERE, "Could not save " + target, error);
        }
    }

    public void saveDefaultConfig() {
        saveResource("config.yml", false);
    }

    @Override
    public String toString() {
        return description.getFullName();
    }
}
