package org.bukkit;

import bbmc.sim.output.Text;
import java.util.Locale;
import java.util.regex.Pattern;

public enum ChatColor {
    BLACK;

    public char getChar() {
        // The constants are declared in the order of their codes.
        return "0123456789abcdefklmnor".charAt(ordinal());
    }

    @Override
    public String toString() {
        return "§" + getChar();
    }

    public static String stripColor(String text) {
        return text == null ? null : Text.plain(text);
    }

    public static String translateAlternateColorCodes(char mark, String text) {
        Pattern code = Pattern.compile(Pattern.quote(String.valueOf(mark)) + "([0-9a-fk-orxA-FK-ORX])");
        return code.matcher(text).replaceAll(match -> "§" + match.group(1).toLowerCase(Locale.ROOT));
    }
}
