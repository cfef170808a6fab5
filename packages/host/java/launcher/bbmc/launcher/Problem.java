package bbmc.launcher;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Why bbmc cannot start, in words that follow "because", and on a second line what the owner can do. */
public final class Problem extends Exception {
    private static final long serialVersionUID = 1;

    public Problem(String why, String fix) {
        super(why.strip().replaceAll("\\s*\\R\\s*", " ").replaceFirst("[.:]?$", ".") + "\n" + fix);
    }

    /** Some of Java's exceptions have only a path for a message. */
    public static String reason(IOException failure) {
        String text = failure.getMessage();
        if (failure instanceof AccessDeniedException) return text + ": permission denied";
        if (failure instanceof NoSuchFileException) return text + ": no such file";
        if (failure instanceof FileAlreadyExistsException) return text + ": a file is in the way";
        return text == null ? failure.getClass().getSimpleName() : text;
    }
}
