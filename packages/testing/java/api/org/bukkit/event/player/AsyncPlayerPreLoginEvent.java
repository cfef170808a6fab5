package org.bukkit.event.player;

import bbmc.sim.output.Text;
import java.net.InetAddress;
import java.util.UUID;
import net.kyori.adventure.text.Component;
import org.bukkit.event.Event;

public class AsyncPlayerPreLoginEvent extends Event {
    public enum Result {
        ALLOWED
    }

    private final String name;
    private final InetAddress address;
    private final UUID id;
    private Result verdict = Result.ALLOWED;
    private Component reason = Component.empty();

    public AsyncPlayerPreLoginEvent(String name, InetAddress address, UUID id, boolean transferred) {
        super(true);
        this.name = name;
        this.address = address;
        this.id = id;
    }

    public String getName() {
        return name;
    }

    public InetAddress getAddress() {
        return address;
    }

    public UUID getUniqueId() {
        return id;
    }

    public Result getLoginResult() {
        return verdict;
    }

    public Component kickMessage() {
        return reason;
    }

    public void allow() {
        disallow(Result.ALLOWED, Component.empty());
    }

    public void disallow(Result verdict, String reason) {
        disallow(verdict, Text.component(reason));
    }

    public void disallow(Result verdict, Component reason) {
        this.verdict = verdict;
        this.reason = reason;
    }
}
