package bbmc.sandbox.registries;

import org.bukkit.Sound;

public abstract class SandboxSound extends Entry implements Sound {
    private final int ordinal;

    static native SandboxSound create(String key, int ordinal);

    SandboxSound(String key, int ordinal) {
        super(key);
        this.ordinal = ordinal;
    }

    @Override
    public String name() {
        return toString();
    }

    @Override
    public int ordinal() {
        return ordinal;
    }
}
