package bbmc.bukkit.blocks;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bukkit.Material;

/**
 * Every state that a plugin has met, each made once. A block is two numbers: its id, which is its material's ordinal,
 * and the number of its state, where 0 is the material's default. The id has the last word, because plugins write ids
 * directly: beside another material's id, a state counts as 0. Any thread may call this.
 */
public final class Palette {
    /** The id that leaves a block as it is. */
    public static final char KEEP = 0xffff;

    private static final StateApi API = StateApi.CURRENT;
    private static final Material[] MATERIALS = Material.values();

    /** Its fields are final, so it may be shared with no lock. */
    private record Entry(Object state, int id, char number, boolean varies) {}

    private static final Entry[] DEFAULTS = new Entry[MATERIALS.length];
    /** Of each material. Neighbours are mostly alike, so this spares most look-ups. */
    private static final Entry[] LAST_SEEN = new Entry[MATERIALS.length];

    private static final Map<Object, Entry> BY_STATE = new ConcurrentHashMap<>();
    private static volatile Entry[] byNumber = new Entry[64];
    private static int count = 1;

    private Palette() {}

    /** Gives the id in the low 16 bits, and the state's number in the high. */
    public static int parse(String text) {
        return pack(API.parse(text));
    }

    /** As {@link #parse}, of a BlockData. */
    public static int pack(Object state) {
        int id = API.materialOf(state).ordinal();
        return numberOf(id, state) << 16 | id;
    }

    public static String text(int id, int number) {
        return API.text(stateOf(id, number));
    }

    /** From Minecraft 1.13 on it is a BlockData, which the caller must not change. The id must be that of a block. */
    public static Object stateOf(int id, int number) {
        Entry entry = number == 0 ? null : byNumber[number];
        return (entry != null && entry.id() == id ? entry : defaultOf(id)).state();
    }

    /** The index of the first id that is neither a block nor KEEP, or else -1. */
    public static int firstNonBlock(char[] ids) {
        for (int i = 0; i < ids.length; i++) if ((i == 0 || ids[i] != ids[i - 1]) && !isBlock(ids[i])) return i;
        return -1;
    }

    private static boolean isBlock(char id) {
        return id == KEEP || id < MATERIALS.length && (DEFAULTS[id] != null || MATERIALS[id].isBlock());
    }

    static boolean varies(int id) {
        return defaultOf(id).varies();
    }

    static char numberOf(int id, Object state) {
        Entry last = LAST_SEEN[id];
        if (last != null && last.state().equals(state)) return last.number();
        Entry entry = BY_STATE.get(state);
        if (entry == null) entry = add(id, state);
        LAST_SEEN[id] = entry;
        return entry.number();
    }

    private static Entry defaultOf(int id) {
        Entry entry = DEFAULTS[id];
        if (entry == null) {
            entry = new Entry(API.defaultOf(MATERIALS[id]), id, (char) 0, API.varies(MATERIALS[id]));
            DEFAULTS[id] = entry;
        }
        return entry;
    }

    private static synchronized Entry add(int id, Object state) {
        Entry entry = BY_STATE.get(state);
        if (entry != null) return entry;
        entry = defaultOf(id);
        if (!entry.state().equals(state)) {
            // Minecraft 1.21 has fewer than half as many.
            if (count > Character.MAX_VALUE)
                throw new IllegalStateException("A plugin's volumes can tell at most 65535 block states apart.");
            entry = new Entry(API.copy(state), id, (char) count, true);
            Entry[] entries = count < byNumber.length ? byNumber : Arrays.copyOf(byNumber, count * 2);
            entries[count++] = entry;
            byNumber = entries;
        }
        BY_STATE.put(entry.state(), entry);
        return entry;
    }
}
