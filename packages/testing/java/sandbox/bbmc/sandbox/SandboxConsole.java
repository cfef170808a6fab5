package bbmc.sandbox;

import bbmc.sim.output.Log;
import org.bukkit.command.ConsoleCommandSender;

public abstract class SandboxConsole extends SandboxSender implements ConsoleCommandSender {
    static native SandboxConsole create();

    SandboxConsole() {}

    @Override
    public void sendMessage(String message) {
        message.lines().forEach(Log.SERVER::info);
    }

    @Override
    public String getName() {
        return "CONSOLE";
    }

    @Override
    public boolean isOp() {
        return true;
    }
}
