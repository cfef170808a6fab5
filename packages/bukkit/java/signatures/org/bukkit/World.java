package org.bukkit;

import java.util.concurrent.CompletableFuture;
import org.bukkit.plugin.Plugin;

public interface World {
    org.bukkit.block.Block getBlockAt(int x, int y, int z);

    Chunk getChunkAt(int x, int z);

    CompletableFuture<Chunk> getChunkAtAsync(int x, int z);

    boolean addPluginChunkTicket(int x, int z, Plugin plugin);

    boolean removePluginChunkTicket(int x, int z, Plugin plugin);
}
