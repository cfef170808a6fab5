package org.bukkit;

import bbmc.sandbox.Materials;
import java.util.Locale;
import org.bukkit.block.data.BlockData;

public enum Material implements Keyed {
    AIR,
    BEDROCK,
    CAVE_AIR,
    STONE,
    VOID_AIR;

    public static Material getMaterial(String name) {
        return Materials.named(name);
    }

    public static Material matchMaterial(String name) {
        String bare = name.startsWith("minecraft:") ? name.substring("minecraft:".length()) : name;
        return getMaterial(String.join("_", bare.toUpperCase(Locale.ROOT).split("\\s+", -1))
                .replaceAll("\\W", ""));
    }

    @Override
    public NamespacedKey getKey() {
        if (isLegacy()) throw new IllegalArgumentException(this + " is a legacy material, which has no key");
        return NamespacedKey.minecraft(name().toLowerCase(Locale.ROOT));
    }

    public boolean isLegacy() {
        return name().startsWith("LEGACY_");
    }

    public boolean isAir() {
        return this == AIR || this == CAVE_AIR || this == VOID_AIR;
    }

    public boolean isBlock() {
        return Materials.isBlock(this);
    }

    public BlockData createBlockData() {
        return Bukkit.createBlockData(this);
    }

    public boolean isItem() {
        return Materials.isItem(this);
    }

    public int getMaxStackSize() {
        return Materials.maxStackSize(this);
    }
}
