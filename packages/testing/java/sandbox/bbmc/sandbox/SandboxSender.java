package bbmc.sandbox;

import bbmc.sim.output.Text;
import net.kyori.adventure.audience.MessageType;
import net.kyori.adventure.identity.Identity;
import net.kyori.adventure.pointer.Pointers;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.minimessage.MiniMessage;
import net.kyori.adventure.text.minimessage.tag.resolver.TagResolver;
import org.bukkit.Bukkit;
import org.bukkit.Server;
import org.bukkit.command.CommandSender;

/** Leads every way of sending a message to {@link #sendMessage(String)}. */
public abstract class SandboxSender extends SandboxPermissible implements CommandSender {
    SandboxSender() {}

    @Override
    public void sendMessage(String... lines) {
        for (String line : lines) sendMessage(line);
    }

    @Override
    @SuppressWarnings("deprecation") // Each of Adventure's ways to send a component ends here.
    public void sendMessage(Identity source, Component message, MessageType type) {
        sendMessage(Text.plain(message));
    }

    @Override
    public void sendPlainMessage(String message) {
        sendMessage(message);
    }

    @Override
    public void sendRichMessage(String message) {
        sendMessage(MiniMessage.miniMessage().deserialize(message));
    }

    @Override
    public void sendRichMessage(String message, TagResolver... tags) {
        sendMessage(MiniMessage.miniMessage().deserialize(message, tags));
    }

    @Override
    public Component name() {
        return Component.text(getName());
    }

    @Override
    public Server getServer() {
        return Bukkit.getServer();
    }

    @Override
    public Pointers pointers() {
        throw Missing.member("Pointered", "pointers");
    }

    @Override
    public String toString() {
        return getClass().getSimpleName() + "{name=" + getName() + "}";
    }
}
