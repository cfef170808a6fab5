package bbmc.sandbox;

import bbmc.sandbox.items.SandboxData;
import bbmc.sandbox.items.SandboxInventory;
import bbmc.sandbox.items.SandboxPlayerInventory;
import bbmc.sim.inventory.Windows;
import bbmc.sim.players.Life;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Bukkit;
import org.bukkit.GameMode;
import org.bukkit.Location;
import org.bukkit.NamespacedKey;
import org.bukkit.entity.Entity;
import org.bukkit.entity.Player;
import org.bukkit.event.entity.EntityDamageEvent;
import org.bukkit.event.inventory.InventoryCloseEvent;
import org.bukkit.event.inventory.InventoryType;
import org.bukkit.event.player.PlayerGameModeChangeEvent;
import org.bukkit.inventory.Inventory;
import org.bukkit.inventory.InventoryView;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.PlayerInventory;
import org.bukkit.persistence.PersistentDataContainer;

/** The part of a player that carries things and can be hurt. */
public abstract class SandboxHuman extends SandboxViewer {
    private final Set<NamespacedKey> recipeBook = ConcurrentHashMap.newKeySet();
    private final PlayerInventory inventory = SandboxPlayerInventory.create(this);
    private final Windows windows = new Windows(this, SandboxInventory.create(this, InventoryType.CRAFTING, 5, null));
    private final PersistentDataContainer data = SandboxData.create();
    private volatile GameMode gameMode = GameMode.SURVIVAL;
    private volatile double health = 20;
    private volatile int foodLevel = 20;
    private volatile int level;
    private volatile boolean invulnerable;
    private volatile EntityDamageEvent lastDamage;
    private volatile Player killer;

    SandboxHuman(String name) {
        super(name);
    }

    @Override
    public Windows windows() {
        return windows;
    }

    @Override
    public PlayerInventory getInventory() {
        return inventory;
    }

    @Override
    public ItemStack getItemInHand() {
        return inventory.getItemInMainHand();
    }

    @Override
    public PersistentDataContainer getPersistentDataContainer() {
        return data;
    }

    @Override
    public InventoryView getOpenInventory() {
        return windows.current();
    }

    @Override
    public InventoryView openInventory(Inventory other) {
        return windows.open(other, ((SandboxInventory) other).title());
    }

    @Override
    public void closeInventory() {
        closeInventory(InventoryCloseEvent.Reason.PLUGIN);
    }

    @Override
    public void closeInventory(InventoryCloseEvent.Reason reason) {
        windows.close(reason);
    }

    @Override
    public void updateInventory() {
        // There is no client to send it to.
    }

    @Override
    public ItemStack getItemOnCursor() {
        return windows.cursor();
    }

    @Override
    public void setItemOnCursor(ItemStack item) {
        windows.setCursor(item);
    }

    @Override
    public GameMode getGameMode() {
        return gameMode;
    }

    @Override
    public void setGameMode(GameMode mode) {
        if (mode != gameMode
                && new PlayerGameModeChangeEvent(this, mode, PlayerGameModeChangeEvent.Cause.PLUGIN, null).callEvent())
            gameMode = mode;
    }

    @Override
    public int getFoodLevel() {
        return foodLevel;
    }

    @Override
    public void setFoodLevel(int foodLevel) {
        this.foodLevel = foodLevel;
    }

    @Override
    public int getLevel() {
        return level;
    }

    @Override
    public void setLevel(int level) {
        this.level = level;
    }

    @Override
    public double getHealth() {
        return health;
    }

    @Override
    public double getMaxHealth() {
        return 20;
    }

    @Override
    public void setHealth(double health) {
        Life.setHealth(this, health);
    }

    @Override
    public void storeHealth(double health) {
        this.health = health;
    }

    @Override
    public boolean isDead() {
        return health == 0;
    }

    @Override
    public void damage(double amount) {
        Life.damage(this, amount, null);
    }

    @Override
    public void damage(double amount, Entity source) {
        Life.damage(this, amount, source);
    }

    @Override
    public boolean isInvulnerable() {
        return invulnerable;
    }

    @Override
    public void setInvulnerable(boolean invulnerable) {
        this.invulnerable = invulnerable;
    }

    @Override
    public EntityDamageEvent getLastDamageCause() {
        return lastDamage;
    }

    @Override
    public void setLastDamageCause(EntityDamageEvent event) {
        lastDamage = event;
    }

    @Override
    public Player getKiller() {
        return killer;
    }

    @Override
    public void setKiller(Player killer) {
        this.killer = killer;
    }

    @Override
    public Location getRespawnLocation() {
        // There are no beds.
        return null;
    }

    @Override
    public boolean isSleeping() {
        return false;
    }

    @Override
    public boolean discoverRecipe(NamespacedKey recipe) {
        return Bukkit.getRecipe(recipe) != null && recipeBook.add(recipe);
    }

    @Override
    public boolean hasDiscoveredRecipe(NamespacedKey recipe) {
        return recipeBook.contains(recipe);
    }
}
