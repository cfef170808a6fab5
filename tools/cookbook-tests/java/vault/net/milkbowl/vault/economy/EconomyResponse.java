package net.milkbowl.vault.economy;

public record EconomyResponse(boolean transactionSuccess) {}
