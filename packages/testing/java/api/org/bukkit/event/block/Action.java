package org.bukkit.event.block;

public enum Action {
    LEFT_CLICK_BLOCK;

    public boolean isLeftClick() {
        return name().startsWith("LEFT");
    }

    public boolean isRightClick() {
        return name().startsWith("RIGHT");
    }
}
