package bbmc.host.server;

/** The {@code CommandSender} of a command. */
public record Sender(Object object) {
    public boolean hasPermission(String permission) {
        return (Boolean) Reflect.call(object, "hasPermission", permission);
    }

    public void tell(String text) {
        Reflect.call(object, "sendMessage", text);
    }

    /** Whether it reads the server's log, and so need not be told what was logged. */
    public boolean isConsole(Server server) {
        return object == Reflect.call(server.object(), "getConsoleSender");
    }
}
