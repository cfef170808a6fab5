package org.bukkit;

import bbmc.sandbox.registries.Registries;
import net.kyori.adventure.key.Key;
import org.bukkit.util.OldEnum;

public interface Sound extends OldEnum<Sound>, Keyed, net.kyori.adventure.sound.Sound.Type {
    static Sound valueOf(String name) {
        Sound sound = (Sound) Registries.constant("Sound", name);
        if (sound == null) throw new IllegalArgumentException("No sound found with the name " + name);
        return sound;
    }

    static Sound[] values() {
        return Registry.SOUNDS.stream().toArray(Sound[]::new);
    }

    @Override
    default Key key() {
        return getKey();
    }
}
