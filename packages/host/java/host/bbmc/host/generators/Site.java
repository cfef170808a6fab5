package bbmc.host.generators;

import bbmc.host.server.World;

/** What a module is told of a world. {@code id} is what follows the colon in bukkit.yml, or null. */
record Site(String name, String id, long seed, int minHeight, int maxHeight) {
    static Site of(World world, String id) {
        return new Site(world.name(), id, world.seed(), world.minHeight(), world.maxHeight());
    }
}
