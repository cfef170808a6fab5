package org.bukkit.event.server;

public class ServerLoadEvent extends ServerEvent {
    public enum LoadType {
        STARTUP,
        RELOAD
    }

    private final LoadType type;

    public ServerLoadEvent(LoadType type) {
        this.type = type;
    }

    public LoadType getType() {
        return type;
    }
}
