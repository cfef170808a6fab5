package bbmc.sim.output;

import java.util.regex.Pattern;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.serializer.legacy.LegacyComponentSerializer;
import net.kyori.adventure.text.serializer.plain.PlainTextComponentSerializer;

/** Converts among components, strings with § codes, and the plain text that a player reads. */
public final class Text {
    private static final Pattern CODE = Pattern.compile("§[0-9a-fk-orx]", Pattern.CASE_INSENSITIVE);

    private Text() {}

    public static String plain(String legacy) {
        return legacy.indexOf('§') < 0 ? legacy : CODE.matcher(legacy).replaceAll("");
    }

    public static String plain(Component component) {
        return plain(PlainTextComponentSerializer.plainText().serialize(component));
    }

    public static String legacy(Component component) {
        return LegacyComponentSerializer.legacySection().serializeOrNull(component);
    }

    public static Component component(String legacy) {
        return LegacyComponentSerializer.legacySection().deserializeOrNull(legacy);
    }
}
