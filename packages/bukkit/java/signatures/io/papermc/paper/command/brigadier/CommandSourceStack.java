package io.papermc.paper.command.brigadier;

public interface CommandSourceStack {
    org.bukkit.command.CommandSender getSender();
}
