package bbmc.runtime.frame;

import bbmc.runtime.objects.HandleTable;
import bbmc.runtime.objects.HeapPressure;
import bbmc.runtime.protocol.Header;
import bbmc.runtime.protocol.Limit;
import bbmc.runtime.protocol.Mode;
import bbmc.runtime.protocol.Tag;
import bbmc.runtime.reflection.TypeTable;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;

/**
 * The memory in which one realm's arguments and results cross: a header, then tagged values in 8-byte words. Each side
 * reads all that it was sent before it does anything else, so nested calls reuse the same bytes. The other half is
 * the frame folder of @bbmc/general.
 */
public final class Frame {
    private static final int START = Header.END * Integer.BYTES, SIZE = Limit.FRAME_BYTES;
    private static final int INT_POSITIONS = SIZE - Integer.BYTES;
    // Strings leave this much for the fixed parts of the longest argument list.
    private static final int RESERVE = 260 * 16;

    /** The result of a void method. */
    public static final Object NOTHING = new Object();

    /** A result of several values, of which as many are sent as fit. */
    public record Several(Object[] array, int from) {}

    public final ByteBuffer buffer = ByteBuffer.allocateDirect(SIZE).order(ByteOrder.nativeOrder());
    private final long address = RawMemory.addressOf(buffer);
    private final CharBuffer chars = buffer.asCharBuffer();
    private final char[] scratch = new char[Limit.INLINE_CHARS];
    private final HeapPressure pressure = new HeapPressure();
    private final HandleTable handles;
    private final TypeTable types;
    private int at;

    public Frame(HandleTable handles, TypeTable types) {
        this.handles = handles;
        this.types = types;
    }

    public int header(int field) {
        return getInt(field * Integer.BYTES);
    }

    public void setHeader(int field, int value) {
        putInt(field * Integer.BYTES, value);
    }

    /** Goes back to the first value. */
    public void rewind() {
        at = START;
    }

    public Object[] readAll(int count) {
        Object[] values = new Object[count];
        for (int i = 0; i < values.length; i++) values[i] = read();
        return values;
    }

    /** What a callback returned. What it threw is thrown. */
    public Object readResult() {
        int tag = getInt(START);
        if (tag == Tag.VOID) return null;
        at = START;
        if (tag != Tag.THROWN) return read();
        at += 8;
        throw Frame.<RuntimeException>unchecked((Throwable) read());
    }

    /** The number of a void method is sent as its complement. */
    public void writeCallback(int peer, int method, Object[] arguments, boolean withSelf) {
        setHeader(Header.TARGET, peer);
        setHeader(Header.MODE, method);
        setHeader(Header.COUNT, withSelf ? arguments.length : arguments.length - 1);
        at = START;
        if (withSelf) writeObject(arguments[0]);
        for (int i = 1; i < arguments.length; i++) write(arguments[i], 0);
    }

    public void writeResult(Object result, int mode) {
        at = START;
        if (result == NOTHING) {
            word(Tag.VOID, 0);
        } else if (result instanceof Several values) {
            writeSeveral(values, mode);
        } else {
            write(result, mode);
        }
    }

    public void writeThrown(Throwable thrown, String plainMessage) {
        at = START;
        word(Tag.THROWN, 0);
        writeObject(thrown);
        write(plainMessage, 0);
    }

    public void writeFailure() {
        putInt(START, Tag.FAILED);
    }

    public Object read() {
        int tag = getInt(at), value = getInt(at + 4);
        at += 8;
        return tag == Tag.OBJECT ? handles.get(value) : readOther(tag, value);
    }

    private Object readOther(int tag, int value) {
        switch (tag) {
            case Tag.BOOLEAN:
                return value != 0;
            case Tag.BYTE:
                return (byte) value;
            case Tag.CHAR:
                return (char) value;
            case Tag.SHORT:
                return (short) value;
            case Tag.INT:
                return value;
            case Tag.LONG:
                return buffer.getLong(skip(8));
            case Tag.FLOAT:
                return (float) buffer.getDouble(skip(8));
            case Tag.DOUBLE:
                return buffer.getDouble(skip(8));
            case Tag.STRING:
                chars.get(skip(padded(value)) / 2, scratch, 0, value);
                return new String(scratch, 0, value);
            case Tag.TEMPORARY:
                return handles.take(value);
            case Tag.CLASS:
                return types.get(value);
            default:
                return null;
        }
    }

    private void writeSeveral(Several values, int mode) {
        Object[] array = values.array();
        int index = values.from();
        int strings = StringRun.write(array, index, chars, (START + 8) / 2, scratch);
        if (strings > 0) {
            word(Tag.STRINGS, strings);
            return;
        }
        while (index < array.length && SIZE - at > RESERVE + Limit.INLINE_CHARS * 2) write(array[index++], mode);
        setHeader(Header.COUNT, index - values.from());
    }

    private void write(Object value, int mode) {
        if (value == null) {
            word(Tag.NULL, 0);
        } else if ((mode & (Mode.AS_OBJECT | Mode.AS_TEMPORARY)) != 0) {
            if ((mode & Mode.AS_OBJECT) != 0) writeObject(value);
            else word(Tag.TEMPORARY, handles.temporary(value));
        } else if (value instanceof Integer number) {
            word(Tag.INT, number);
        } else if (value instanceof Boolean truth) {
            word(Tag.BOOLEAN, truth ? 1 : 0);
        } else if (value instanceof String text) {
            writeString(text);
        } else if (value instanceof Number number) {
            writeNumber(number);
        } else if (value instanceof Character unit) {
            word(Tag.CHAR, unit);
        } else if (value.getClass().isArray() && (mode & Mode.LIVE_ARRAYS) == 0) {
            char letter =
                    value instanceof Object[] ? 'L' : value.getClass().getName().charAt(1);
            word(Tag.ARRAY | letter << 8, handles.temporary(value));
            word(Array.getLength(value), 0);
        } else {
            writeObject(value);
        }
    }

    private void writeNumber(Number number) {
        if (number instanceof Double || number instanceof Float) {
            word(Tag.DOUBLE, 0);
            buffer.putDouble(skip(8), number.doubleValue());
        } else if (number instanceof Long wide) {
            word(Tag.LONG, 0);
            buffer.putLong(skip(8), wide);
        } else if (number instanceof Short || number instanceof Byte) {
            word(Tag.INT, number.intValue());
        } else {
            writeObject(number);
        }
    }

    private void writeString(String text) {
        int length = text.length();
        if (length > Limit.INLINE_CHARS || SIZE - at - length * 2 < RESERVE) {
            word(Tag.LONG_STRING, handles.temporary(text));
            return;
        }
        word(Tag.STRING, length);
        int start = skip(padded(length));
        if (length <= 16) {
            for (int i = 0; i < length; i++) buffer.putChar(start + i * 2, text.charAt(i));
        } else {
            text.getChars(0, length, scratch, 0);
            chars.put(start / 2, scratch, 0, length);
        }
    }

    private void writeObject(Object object) {
        int hash = System.identityHashCode(object);
        int handle = handles.find(object, hash);
        if (handle != 0) {
            word(Tag.OBJECT | handles.typeOf(handle) << 8, handle);
            return;
        }
        int level = pressure.check();
        if (level > header(Header.PRESSURE)) setHeader(Header.PRESSURE, level);
        int type = types.idOfClassOf(object);
        word(Tag.NEW_OBJECT | type << 8, handles.add(object, hash, type));
    }

    private void word(int tag, int value) {
        putInt(at, tag);
        putInt(at + 4, value);
        at += 8;
    }

    // The buffer's own checks would be a tenth of a call. The mask is what keeps a wrong position inside the frame.
    private int getInt(int position) {
        return RawMemory.getInt(address + (position & INT_POSITIONS));
    }

    private void putInt(int position, int value) {
        RawMemory.putInt(address + (position & INT_POSITIONS), value);
    }

    private int skip(int bytes) {
        at += bytes;
        return at - bytes;
    }

    private static int padded(int chars) {
        return (chars * 2 + 7) & ~7;
    }

    /** JavaScript has no checked exceptions, so a callback may throw any. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> T unchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
