package bbmc.runtime.frame;

import java.nio.CharBuffer;
import java.util.Arrays;

/** Writes neighbouring strings of an array as one text: a unit for the length of each, and then all of theirs. */
final class StringRun {
    private static final int LEAST = 16;

    private StringRun() {}

    /**
     * Writes as many as fit, from an index of the array and a position of the buffer. Gives how many, or 0 if they would
     * be few. None is longer than the scratch array, through which they pass.
     */
    static int write(Object[] array, int from, CharBuffer out, int start, char[] scratch) {
        // A copy, so that no other thread can change a string between the two loops.
        Object[] next = Arrays.copyOfRange(array, from, from + Math.min(scratch.length, array.length - from));
        // Measuring in a loop of its own lets the processor fetch many scattered strings at once.
        int count = 0, room = out.capacity() - start;
        while (count < next.length
                && next[count] instanceof String text
                && text.length() <= scratch.length
                && (room -= text.length() + 1) >= 0) {
            scratch[count++] = (char) text.length();
        }
        if (count < LEAST) return 0;
        int at = start, filled = count;
        for (int i = 0; i < count; i++) {
            String text = (String) next[i];
            if (text.length() > scratch.length - filled) {
                out.put(at, scratch, 0, filled);
                at += filled;
                filled = 0;
            }
            text.getChars(0, text.length(), scratch, filled);
            filled += text.length();
        }
        out.put(at, scratch, 0, filled);
        return count;
    }
}
