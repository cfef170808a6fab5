package org.bukkit.event.server;

import org.bukkit.command.CommandSender;

public class ServerCommandEvent extends ServerEvent {
    private final CommandSender sender;
    private String line;

    public ServerCommandEvent(CommandSender sender, String line) {
        this.sender = sender;
        this.line = line;
    }

    public CommandSender getSender() {
        return sender;
    }

    public String getCommand() {
        return line;
    }

    public void setCommand(String line) {
        this.line = line;
    }
}
