package io.dasddp.interdiction.internal.file;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The numeric arrays at the top of an HDF5 file. All that jHDF throws becomes a refusal here. */
final class Hdf5Arrays {
  private final Map<String, Numbers> arrays = new HashMap<>();

  /** Reads those of the named arrays that the file has. */
  Hdf5Arrays(byte[] bytes, List<String> names) {
    try (HdfFile file = HdfFile.fromBytes(bytes)) {
      Map<String, io.jhdf.api.Node> children = file.getChildren();
      for (String name : names) {
        // A link could name another file, and is not a Dataset.
        if (children.get(name) instanceof Dataset dataset) {
          arrays.put(name, read(name, dataset));
        }
      }
    } catch (InvalidInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      // jHDF trusts the sizes and addresses in a file, so damage can surface as any of these.
      throw new InvalidInputException(
          "it is damaged or not an HDF5 file; copy or download it again", e);
    }
  }

  boolean has(String name) {
    return arrays.containsKey(name);
  }

  /** Returns an array of the given shape, in which -1 stands for any length. */
  Numbers get(String name, int... shape) {
    Numbers numbers = any(name);
    boolean fits =
        numbers.shape.length == shape.length
            && IntStream.range(0, shape.length)
                .allMatch(d -> shape[d] < 0 || shape[d] == numbers.shape[d]);
    if (!fits) {
      throw new InvalidInputException(
          "the dataset '"
              + name
              + "' has the shape "
              + Arrays.toString(numbers.shape)
              + "; it must be "
              + Arrays.toString(shape).replace("-1", "any"));
    }
    return numbers;
  }

  /** Returns an array of any shape. */
  Numbers any(String name) {
    Numbers numbers = arrays.get(name);
    if (numbers == null) {
      throw new InvalidInputException(
          "it has no dataset '" + name + "', which an interdiction instance needs");
    }
    return numbers;
  }

  private static Numbers read(String name, Dataset dataset) {
    int[] shape = dataset.getDimensions();
    long size = 1;
    for (int length : shape) {
      size *= length;
      Checks.count("values in the dataset '" + name + "'", size, 1, Checks.VALUES);
    }
    Object flat = dataset.isScalar() ? new Object[] {dataset.getData()} : dataset.getDataFlat();
    double[] values = new double[(int) size];
    for (int i = 0; i < values.length; i++) {
      if (!(Array.get(flat, i) instanceof Number number)) {
        throw new InvalidInputException("the dataset '" + name + "' must hold numbers");
      }
      values[i] = number.doubleValue();
    }
    return new Numbers(shape, values);
  }

  /** An array whose last index runs fastest. */
  static final class Numbers {
    private final int[] shape;
    private final double[] values;

    private Numbers(int[] shape, double[] values) {
      this.shape = shape;
      this.values = values;
    }

    int size() {
      return values.length;
    }

    int length(int dimension) {
      return shape[dimension];
    }

    double flat(int index) {
      return values[index];
    }

    double at(int row, int column) {
      return values[row * shape[1] + column];
    }

    double at(int item, int outcome, int stage) {
      return values[(item * shape[1] + outcome) * shape[2] + stage];
    }

    /** Returns every value whose first index is the given one. */
    DoubleStream slice(int item) {
      int width = values.length / shape[0];
      return Arrays.stream(values, item * width, (item + 1) * width);
    }
  }
}
