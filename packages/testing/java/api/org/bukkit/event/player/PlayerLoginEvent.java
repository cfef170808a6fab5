package org.bukkit.event.player;

import bbmc.sim.output.Text;
import java.net.InetAddress;
import net.kyori.adventure.text.Component;
import org.bukkit.entity.Player;

public class PlayerLoginEvent extends PlayerEvent {
    public enum Result {
        ALLOWED
    }

    private final String hostname;
    private final InetAddress address;
    private Result result = Result.ALLOWED;
    private Component message = Component.empty();

    public PlayerLoginEvent(Player player, String hostname, InetAddress address) {
        super(player);
        this.hostname = hostname;
        this.address = address;
    }

    public String getHostname() {
        return hostname;
    }

    public InetAddress getAddress() {
        return address;
    }

    public Result getResult() {
        return result;
    }

    public Component kickMessage() {
        return message;
    }

    public void disallow(Result result, Component message) {
        this.result = result;
        this.message = message;
    }

    public void disallow(Result result, String message) {
        disallow(result, Text.component(message));
    }

    public void allow() {
        disallow(Result.ALLOWED, "");
    }
}
