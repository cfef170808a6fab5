package org.bukkit.plugin;

import bbmc.sandbox.PluginYaml;
import io.papermc.paper.plugin.configuration.PluginMeta;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bukkit.permissions.Permission;
import org.bukkit.permissions.PermissionDefault;

public final class PluginDescriptionFile implements PluginMeta {
    private final PluginYaml yaml;
    /** Plugins add to it by this name, as on Paper. */
    private List<Permission> permissions;

    public PluginDescriptionFile(InputStream stream) throws InvalidDescriptionException {
        yaml = new PluginYaml(stream);
        permissions = yaml.permissions();
    }

    public String getName() {
        return yaml.text("name").replace(' ', '_');
    }

    public String getVersion() {
        return yaml.text("version");
    }

    public String getFullName() {
        return getName() + " v" + getVersion();
    }

    public String getDisplayName() {
        return getFullName();
    }

    public String getMain() {
        return yaml.text("main");
    }

    public String getMainClass() {
        return getMain();
    }

    public String getDescription() {
        return yaml.text("description");
    }

    public String getWebsite() {
        return yaml.text("website");
    }

    public String getAPIVersion() {
        return yaml.text("api-version");
    }

    public String getPrefix() {
        return yaml.text("prefix");
    }

    public String getLoggerPrefix() {
        return getPrefix();
    }

    public PluginLoadOrder getLoad() {
        return yaml.loadOrder();
    }

    public PluginLoadOrder getLoadOrder() {
        return getLoad();
    }

    public List<String> getAuthors() {
        return Stream.of("author", "authors")
                .flatMap(key -> yaml.list(key).stream())
                .toList();
    }

    public List<String> getContributors() {
        return yaml.list("contributors");
    }

    public List<String> getLibraries() {
        return yaml.list("libraries");
    }

    public List<String> getDepend() {
        return yaml.pluginNames("depend");
    }

    public List<String> getPluginDependencies() {
        return getDepend();
    }

    public List<String> getSoftDepend() {
        return yaml.pluginNames("softdepend");
    }

    public List<String> getPluginSoftDependencies() {
        return getSoftDepend();
    }

    public List<String> getLoadBefore() {
        return yaml.pluginNames("loadbefore");
    }

    public List<String> getLoadBeforePlugins() {
        return getLoadBefore();
    }

    public List<String> getProvides() {
        return yaml.pluginNames("provides");
    }

    public List<String> getProvidedPlugins() {
        return getProvides();
    }

    public Map<String, Map<String, Object>> getCommands() {
        return yaml.commands();
    }

    public List<Permission> getPermissions() {
        return permissions;
    }

    public PermissionDefault getPermissionDefault() {
        return yaml.permissionDefault();
    }
}
