package io.dasddp.formats.internal.smps;

import io.dasddp.formats.internal.Probabilities;
import io.dasddp.io.FilePosition;
import java.util.Arrays;
import java.util.List;

/**
 * A finite distribution of some entries, independent of all others.
 *
 * @param values {@code values[outcome][entry]}
 */
@SuppressWarnings("ArrayRecordComponent")
record Factor(List<Entry> entries, double[] probabilities, double[][] values) {
  /** Returns whether the entry at a position differs between outcomes. */
  boolean varies(int position) {
    return Arrays.stream(values).anyMatch(outcome -> outcome[position] != values[0][position]);
  }

  /** Returns the same outcomes with only the entries at some positions. */
  Factor select(List<Integer> positions) {
    return new Factor(
        positions.stream().map(entries::get).toList(),
        probabilities,
        Arrays.stream(values)
            .map(outcome -> positions.stream().mapToDouble(k -> outcome[k]).toArray())
            .toArray(double[][]::new));
  }

  /** Returns the joint distribution of independent factors; the last one changes fastest. */
  static Factor product(List<Factor> factors, FilePosition place) {
    List<Entry> entries = factors.stream().flatMap(factor -> factor.entries.stream()).toList();
    double count =
        factors.stream().mapToDouble(factor -> factor.values.length).reduce(1, (a, b) -> a * b);
    Probabilities.checkSize(count, entries.size(), place);
    double[] probabilities = new double[(int) count];
    Arrays.fill(probabilities, 1);
    double[][] values = new double[probabilities.length][entries.size()];
    int run = values.length;
    int offset = 0;
    for (Factor factor : factors) {
      run /= factor.values.length;
      for (int i = 0; i < values.length; i++) {
        int pick = i / run % factor.values.length;
        probabilities[i] *= factor.probabilities[pick];
        System.arraycopy(factor.values[pick], 0, values[i], offset, factor.entries.size());
      }
      offset += factor.entries.size();
    }
    return new Factor(entries, probabilities, values);
  }
}
