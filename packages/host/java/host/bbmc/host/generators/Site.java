package bbmc.host.generators;

import bbmc.host.server.World;

/** What a module is told of a world. {@code id} is what follows the colon in bukkit.yml, or null. */
record Site(String name, String id, long seed, int minHeight, int maxHeight) {
    /** Glowstone asks for a generator's populators before the world knows its height, which is then always this. */
    private static final int OLD_HEIGHT = 256;

    static Site of(World world, String id) {
        int bottom = world.minHeight(), top = world.maxHeight();
        return new Site(world.name(), id, world.seed(), bottom, top > bottom ? top : OLD_HEIGHT);
    }
}
