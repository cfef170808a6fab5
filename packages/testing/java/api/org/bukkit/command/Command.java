package org.bukkit.command;

import bbmc.sim.output.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.kyori.adventure.text.Component;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.entity.Player;

public abstract class Command {
    protected String description;
    protected String usageMessage;
    private final String name;
    private String label;
    private List<String> aliases;
    private String permission;
    private Component permissionMessage;
    private CommandMap owner;

    protected Command(String name) {
        this(name, "", "/" + name, List.of());
    }

    protected Command(String name, String description, String usage, List<String> aliases) {
        this.name = name;
        this.label = name;
        this.description = Objects.requireNonNullElse(description, "");
        this.usageMessage = Objects.requireNonNullElse(usage, "/" + name);
        this.aliases = new ArrayList<>(aliases);
    }

    public abstract boolean execute(CommandSender sender, String label, String[] args);

    /** Offers the names of the players who are online. */
    public List<String> tabComplete(CommandSender sender, String alias, String[] args) {
        if (args.length == 0) return List.of();
        String typed = args[args.length - 1];
        return Bukkit.getOnlinePlayers().stream()
                .map(Player::getName)
                .filter(each -> each.regionMatches(true, 0, typed, 0, typed.length()))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    public List<String> tabComplete(CommandSender sender, String alias, String[] args, Location target) {
        return tabComplete(sender, alias, args);
    }

    public boolean testPermissionSilent(CommandSender sender) {
        return permission == null
                || permission.isEmpty()
                || Stream.of(permission.split(";")).anyMatch(sender::hasPermission);
    }

    public boolean testPermission(CommandSender sender) {
        if (testPermissionSilent(sender)) return true;
        String refusal = Text.legacy(Objects.requireNonNullElseGet(permissionMessage, Bukkit::permissionMessage));
        if (!refusal.isEmpty()) sender.sendMessage(refusal.replace("<permission>", permission));
        return false;
    }

    public boolean register(CommandMap map) {
        return changeOwner(map, map);
    }

    public boolean unregister(CommandMap map) {
        return changeOwner(map, null);
    }

    private boolean changeOwner(CommandMap asking, CommandMap next) {
        if (owner != null && owner != asking) return false;
        owner = next;
        return true;
    }

    public boolean isRegistered() {
        return owner != null;
    }

    public boolean canBeOverriden() {
        return false;
    }

    public String getName() {
        return name;
    }

    public String getLabel() {
        return label;
    }

    public boolean setLabel(String label) {
        if (!isRegistered()) this.label = label;
        return !isRegistered();
    }

    public List<String> getAliases() {
        return aliases;
    }

    public Command setAliases(List<String> aliases) {
        if (!isRegistered()) this.aliases = new ArrayList<>(aliases);
        return this;
    }

    public String getPermission() {
        return permission;
    }

    public void setPermission(String permission) {
        this.permission = permission;
    }

    public Component permissionMessage() {
        return permissionMessage;
    }

    public void permissionMessage(Component message) {
        permissionMessage = message;
    }

    public String getPermissionMessage() {
        return Text.legacy(permissionMessage);
    }

    public Command setPermissionMessage(String message) {
        permissionMessage = Text.component(message);
        return this;
    }

    public String getDescription() {
        return description;
    }

    public Command setDescription(String description) {
        this.description = Objects.requireNonNullElse(description, "");
        return this;
    }

    public String getUsage() {
        return usageMessage;
    }

    public Command setUsage(String usage) {
        usageMessage = Objects.requireNonNullElse(usage, "");
        return this;
    }

    @Override
    public String toString() {
        return getClass().getName() + "(" + name + ")";
    }
}
