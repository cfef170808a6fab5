package org.bukkit.command;

public interface CommandSender {
    boolean hasPermission(String name);
}
