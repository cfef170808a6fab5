package bbmc.sim.inventory;

import bbmc.sim.output.Text;
import java.util.List;
import net.kyori.adventure.text.Component;
import org.bukkit.GameMode;
import org.bukkit.entity.HumanEntity;
import org.bukkit.entity.Player;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.inventory.InventoryType.SlotType;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.MenuType;
import org.yaml.snakeyaml.introspector.Property;

/**
 * A window, with the raw slots of the protocol. A container has its own slots, the player's 27 and the hotbar. The
 * player's own window has the result, the grid, armour from head to feet, the 27, the hotbar and the off hand.
 */
public final class View implements InventoryView {
    static final int OFF_HAND = 40;
    private static final List<String> ARMOUR =
            List.of(".*_(HELMET|HEAD|SKULL)|CARVED_PUMPKIN", ".*_CHESTPLATE|ELYTRA", ".*_LEGGINGS", ".*_BOOTS");

    private final Player player;
    private final Inventory top;
    private final Component original;
    private volatile Component title;

    View(Player player, Inventory top, Component title) {
        this.player = player;
        this.top = top;
        this.original = title;
        this.title = title;
    }

    public boolean isOwn() {
        return top.getType() == InventoryType.CRAFTING;
    }

    /** The number of raw slots. */
    public int size() {
        return isOwn() ? 46 : top.getSize() + 36;
    }

    /** How many of an item a slot takes from a player. */
    int limit(int raw, ItemStack item) {
        return switch (getSlotType(raw)) {
            case RESULT -> 0;
            case ARMOR -> item.getType().name().matches(ARMOUR.get(raw - 5)) ? 1 : 0;
            default -> Math.min(item.getMaxStackSize(), getInventory(raw).getMaxStackSize());
        };
    }

    void retitle(Component title) {
        this.title = title;
    }

    @Override
    public Inventory getTopInventory() {
        return top;
    }

    @Override
    public Inventory getBottomInventory() {
        return player.getInventory();
    }

    @Override
    public HumanEntity getPlayer() {
        return player;
    }

    @Override
    public InventoryType getType() {
        return isOwn() && player.getGameMode() == GameMode.CREATIVE ? InventoryType.CREATIVE : top.getType();
    }

    @Override
    public Inventory getInventory(int raw) {
        if (raw == OUTSIDE || raw == -1) return null;
        if (raw < 0 || raw >= size()) throw new IllegalArgumentException("The window has no slot " + raw);
        return raw < top.getSize() ? top : getBottomInventory();
    }

    @Override
    public int convertSlot(int raw) {
        if (raw < top.getSize()) return raw;
        if (isOwn() && raw < 9) return 44 - raw;
        int below = raw - (isOwn() ? 9 : top.getSize());
        return below == 36 ? OFF_HAND : (below + 9) % 36;
    }

    @Override
    public SlotType getSlotType(int raw) {
        if (raw < 0) return SlotType.OUTSIDE;
        if (isOwn() && raw < 9) return raw == 0 ? SlotType.RESULT : raw < 5 ? SlotType.CRAFTING : SlotType.ARMOR;
        return raw >= size() - (isOwn() ? 10 : 9) ? SlotType.QUICKBAR : SlotType.CONTAINER;
    }

    @Override
    public ItemStack getItem(int raw) {
        return raw < 0 ? null : Stacks.orEmpty(getInventory(raw).getItem(convertSlot(raw)));
    }

    @Override
    public void setItem(int raw, ItemStack item) {
        if (raw >= 0) getInventory(raw).setItem(convertSlot(raw), Stacks.copy(item));
        else if (Stacks.count(item) > 0) player.getWorld().dropItemNaturally(player.getLocation(), item);
    }

    @Override
    public ItemStack getCursor() {
        return player.getItemOnCursor();
    }

    @Override
    public void setCursor(ItemStack item) {
        player.setItemOnCursor(item);
    }

    @Override
    public void open() {
        player.openInventory(this);
    }

    @Override
    public void close() {
        player.closeInventory();
    }

    @Override
    public int countSlots() {
        return top.getSize() + getBottomInventory().getSize();
    }

    @Override
    @SuppressWarnings("removal")
    public boolean setProperty(Property property, int value) {
        return false;
    }

    @Override
    public Component title() {
        return title;
    }

    @Override
    public String getTitle() {
        return Text.legacy(title);
    }

    @Override
    public String getOriginalTitle() {
        return Text.legacy(original);
    }

    @Override
    public void setTitle(String title) {
        retitle(Text.component(title));
    }

    @Override
    public MenuType getMenuType() {
        throw new UnsupportedOperationException("A simulated server does not implement InventoryView.getMenuType.");
    }
}
