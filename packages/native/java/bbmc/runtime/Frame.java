package bbmc.runtime;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;

/**
 * The memory in which one realm's arguments and results cross: a header, then tagged values in 8-byte words. Each side
 * reads all that it was sent before it does anything else, so nested calls reuse the same bytes. The other half is
 * frame/layout.ts in @bbmc/general.
 */
final class Frame {
  // The header.
  static final int TARGET = 0, MODE = 4, COUNT = 8, SHARED = 12, PRESSURE = 16, DRAIN = 20, THREAD = 24, STRAYED = 28;
  // How a call is made, and how its result comes back.
  static final int RELEASING = 1, AS_OBJECT = 2, LIVE_ARRAYS = 4, AS_TEMPORARY = 8, ASYNC = 16, YIELD = 32,
                   RELEASABLE = 64;

  private static final int START = 32, SIZE = 64 * 1024, INT_POSITIONS = SIZE - Integer.BYTES;
  private static final int MAX_INLINE_CHARS = 4096;
  // Strings leave this much for the fixed parts of the longest argument list.
  private static final int RESERVE = 260 * 16;
  private static final int VOID = 0, NULL = 1, BOOLEAN = 2, BYTE = 3, CHAR = 4, SHORT = 5, INT = 6, LONG = 7, FLOAT = 8,
                           DOUBLE = 9, STRING = 10, TEMPORARY = 11, OBJECT = 12, NEW_OBJECT = 13, CLASS = 14,
                           LONG_STRING = 15, ARRAY = 16, THROWN = 17, FAILED = 18, STRINGS = 19;

  /** The result of a void method. */
  static final Object NOTHING = new Object();

  /** A result of several values, of which as many are sent as fit. */
  record Values(Object[] array, int from) {}

  final ByteBuffer buffer = ByteBuffer.allocateDirect(SIZE).order(ByteOrder.nativeOrder());
  private final long address = RawMemory.addressOf(buffer);
  private final CharBuffer chars = buffer.asCharBuffer();
  private final char[] scratch = new char[MAX_INLINE_CHARS];
  private final HeapPressure pressure = new HeapPressure();
  private final Handles handles;
  private final Types types;
  private int at;

  Frame(Handles handles, Types types) {
    this.handles = handles;
    this.types = types;
  }

  int header(int field) {
    return getInt(field);
  }

  void setHeader(int field, int value) {
    putInt(field, value);
  }

  /** Goes back to the first value. */
  void rewind() {
    at = START;
  }

  Object[] readAll(int count) {
    Object[] values = new Object[count];
    for (int i = 0; i < values.length; i++) values[i] = read();
    return values;
  }

  /** What a callback returned. What it threw is thrown. */
  Object readResult() {
    int tag = getInt(START);
    if (tag == VOID)
      return null;
    at = START;
    if (tag != THROWN)
      return read();
    at += 8;
    throw Frame.<RuntimeException>unchecked((Throwable) read());
  }

  /** The number of a void method is sent as its complement. */
  void writeCallback(int peer, int method, Object[] arguments, boolean withSelf) {
    putInt(TARGET, peer);
    putInt(MODE, method);
    putInt(COUNT, withSelf ? arguments.length : arguments.length - 1);
    at = START;
    if (withSelf)
      writeObject(arguments[0]);
    for (int i = 1; i < arguments.length; i++) write(arguments[i], 0);
  }

  void writeResult(Object result, int mode) {
    at = START;
    if (result == NOTHING) {
      word(VOID, 0);
    } else if (result instanceof Values values) {
      writeValues(values, mode);
    } else {
      write(result, mode);
    }
  }

  void writeThrown(Throwable thrown) {
    at = START;
    word(THROWN, 0);
    writeObject(thrown);
  }

  void writeFailure() {
    putInt(START, FAILED);
  }

  Object read() {
    int tag = getInt(at), value = getInt(at + 4);
    at += 8;
    return tag == OBJECT ? handles.get(value) : readOther(tag, value);
  }

  private Object readOther(int tag, int value) {
    switch (tag) {
      case BOOLEAN:
        return value != 0;
      case BYTE:
        return (byte) value;
      case CHAR:
        return (char) value;
      case SHORT:
        return (short) value;
      case INT:
        return value;
      case LONG:
        return buffer.getLong(skip(8));
      case FLOAT:
        return (float) buffer.getDouble(skip(8));
      case DOUBLE:
        return buffer.getDouble(skip(8));
      case STRING:
        chars.get(skip(padded(value)) / 2, scratch, 0, value);
        return new String(scratch, 0, value);
      case TEMPORARY:
        return handles.take(value);
      case CLASS:
        return types.get(value);
      default:
        return null;
    }
  }

  private void writeValues(Values values, int mode) {
    Object[] array = values.array();
    int index = values.from();
    int strings = StringRun.write(array, index, chars, (START + 8) / 2, scratch);
    if (strings > 0) {
      word(STRINGS, strings);
      return;
    }
    while (index < array.length && SIZE - at > RESERVE + MAX_INLINE_CHARS * 2) write(array[index++], mode);
    putInt(COUNT, index - values.from());
  }

  private void write(Object value, int mode) {
    if (value == null) {
      word(NULL, 0);
    } else if ((mode & (AS_OBJECT | AS_TEMPORARY)) != 0) {
      if ((mode & AS_OBJECT) != 0)
        writeObject(value);
      else
        word(TEMPORARY, handles.temporary(value));
    } else if (value instanceof Integer number) {
      word(INT, number);
    } else if (value instanceof Boolean truth) {
      word(BOOLEAN, truth ? 1 : 0);
    } else if (value instanceof String text) {
      writeString(text);
    } else if (value instanceof Number number) {
      writeNumber(number);
    } else if (value instanceof Character unit) {
      word(CHAR, unit);
    } else if (value.getClass().isArray() && (mode & LIVE_ARRAYS) == 0) {
      char letter = value instanceof Object[] ? 'L' : value.getClass().getName().charAt(1);
      word(ARRAY | letter << 8, handles.temporary(value));
      word(Array.getLength(value), 0);
    } else {
      writeObject(value);
    }
  }

  private void writeNumber(Number number) {
    if (number instanceof Double || number instanceof Float) {
      word(DOUBLE, 0);
      buffer.putDouble(skip(8), number.doubleValue());
    } else if (number instanceof Long wide) {
      word(LONG, 0);
      buffer.putLong(skip(8), wide);
    } else if (number instanceof Short || number instanceof Byte) {
      word(INT, number.intValue());
    } else {
      writeObject(number);
    }
  }

  private void writeString(String text) {
    int length = text.length();
    if (length > MAX_INLINE_CHARS || SIZE - at - length * 2 < RESERVE) {
      word(LONG_STRING, handles.temporary(text));
      return;
    }
    word(STRING, length);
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
      word(OBJECT | handles.typeOf(handle) << 8, handle);
      return;
    }
    int level = pressure.check();
    if (level > header(PRESSURE))
      putInt(PRESSURE, level);
    int type = types.idOfClassOf(object);
    word(NEW_OBJECT | type << 8, handles.add(object, hash, type));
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
  static <T extends Throwable> T unchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
