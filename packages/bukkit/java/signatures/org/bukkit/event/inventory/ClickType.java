package org.bukkit.event.inventory;

public enum ClickType {}
