package bbmc.host.generators;

import bbmc.host.plugins.GuestServices;
import bbmc.host.server.JavaPlugin;

/**
 * All that it takes to start one more isolate of a generator module.
 *
 * @param folder where this version of the plugin is unpacked
 * @param data the module's settings as V8 serializes them, with {@code objects} standing apart
 */
record Source(JavaPlugin plugin, GuestServices guests, String folder, String file, byte[] data, Object[] objects) {}
