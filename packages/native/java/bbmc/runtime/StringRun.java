package bbmc.runtime;

/** Neighbouring strings of an array, which cross as one text: a unit for the length of each, and then all of theirs. */
record StringRun(int count, char[] units) {
  private static final int LEAST = 16;

  /** The run that starts at an index and has at most that many units, or null if it would have few strings. */
  static StringRun at(Object[] array, int from, int mostUnits) {
    // Measuring in a loop of its own lets the processor fetch many scattered strings at once.
    int end = from, size = 0;
    while (end < array.length && array[end] instanceof String text && text.length() < mostUnits - size) {
      size += text.length() + 1;
      end++;
    }
    int count = end - from;
    if (count < LEAST)
      return null;
    char[] units = new char[size];
    StringBuilder joined = new StringBuilder(size - count);
    for (int i = 0; i < count; i++) {
      String text = (String) array[from + i];
      units[i] = (char) text.length();
      joined.append(text);
    }
    joined.getChars(0, joined.length(), units, count);
    return new StringRun(count, units);
  }
}
