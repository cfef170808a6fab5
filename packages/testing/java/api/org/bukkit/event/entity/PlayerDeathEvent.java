package org.bukkit.event.entity;

import bbmc.sim.output.Text;
import java.util.ArrayList;
import java.util.List;
import net.kyori.adventure.text.Component;
import org.bukkit.damage.DamageSource;
import org.bukkit.entity.Player;
import org.bukkit.inventory.ItemStack;

public class PlayerDeathEvent extends EntityDeathEvent {
    private final List<ItemStack> kept = new ArrayList<>();
    private Component message;
    private boolean showMessage;
    private boolean keepInventory;
    private boolean keepLevel;
    private int newLevel;

    public PlayerDeathEvent(
            Player player,
            DamageSource source,
            List<ItemStack> drops,
            int experience,
            Component message,
            boolean showMessage) {
        super(player, source, drops, experience);
        this.message = message;
        this.showMessage = showMessage;
    }

    @Override
    public Player getEntity() {
        return (Player) entity;
    }

    public Player getPlayer() {
        return getEntity();
    }

    public Component deathMessage() {
        return message;
    }

    public void deathMessage(Component message) {
        this.message = message;
    }

    public String getDeathMessage() {
        return Text.legacy(message);
    }

    public void setDeathMessage(String text) {
        message = Text.component(text);
    }

    public boolean getShowDeathMessages() {
        return showMessage;
    }

    public void setShowDeathMessages(boolean show) {
        showMessage = show;
    }

    public List<ItemStack> getItemsToKeep() {
        return kept;
    }

    public boolean getKeepInventory() {
        return keepInventory;
    }

    public void setKeepInventory(boolean keep) {
        keepInventory = keep;
    }

    public boolean getKeepLevel() {
        return keepLevel;
    }

    public void setKeepLevel(boolean keep) {
        keepLevel = keep;
    }

    public int getNewLevel() {
        return newLevel;
    }

    public void setNewLevel(int level) {
        newLevel = level;
    }
}
