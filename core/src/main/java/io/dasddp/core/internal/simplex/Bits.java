package io.dasddp.core.internal.simplex;

/**
 * Comparisons as bits. In the inner loops their results are as good as random, and a mispredicted
 * branch costs as much as ten entries, so those loops gather a word of bits and then walk it.
 */
final class Bits {
  private Bits() {}

  /** Returns how many words hold a number of bits. */
  static int words(int bits) {
    return (bits + 63) >> 6;
  }

  /** Sets a bit to 0 or 1. */
  static void put(long[] words, int index, long bit) {
    words[index >> 6] = (words[index >> 6] & ~(1L << index)) | (bit << index);
  }

  /** Returns 1 if {@code a < b}, and otherwise 0. */
  static long less(double a, double b) {
    return Double.doubleToRawLongBits(a - b) >>> 63;
  }

  /**
   * Counts trailing zeros, without the branches that the JDK's method has in the first-tier JIT.
   */
  static int lowest(long bits) {
    return Long.bitCount(~bits & (bits - 1));
  }
}
