package io.dasddp.api.io;

import io.dasddp.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Reads users' files within stated limits. A file that starts as gzip does is unpacked, whatever
 * its name. Every refusal is an {@link InvalidInputException} that starts with the file's name.
 */
public final class InputFile {
  /** The most bytes that a file may hold, both as stored and unpacked. */
  public static final int MAX_BYTES = 256 << 20;

  /** The deepest nesting that a reader accepts. */
  public static final int MAX_NESTING = 64;

  /** The most outcomes that a reader accepts in one stage. */
  public static final int MAX_OUTCOMES = 1_000_000;

  private static final int START_BYTES = 4096;

  private InputFile() {}

  /** Returns the unpacked content, which is never empty. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder; name a file");
    }
    if (!Files.exists(file)) {
      throw refusal(file, "there is no such file; check the name and the folder");
    }
    return withinMemory(file, () -> load(file));
  }

  /**
   * Returns the unpacked text, without a byte-order mark and with every line end as {@code \n}.
   * UTF-8, UTF-16 and UTF-32 are recognised with or without a mark.
   *
   * @param warnings takes one line if the file is none of these and is read as Windows-1252
   */
  public static String text(Path file, Consumer<String> warnings) {
    return withinMemory(file, () -> decode(file, bytes(file), warnings));
  }

  /**
   * Returns about the first 4 KiB as text, for {@link ModelReader#accepts}. It never throws: the
   * result is empty for anything but a readable regular file.
   */
  public static String start(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream raw = new FileInputStream(file.toFile());
        InputStream in = unpacked(raw)) {
      byte[] bytes = in.readNBytes(START_BYTES);
      return tidy(new String(bytes, unicodeForm(bytes)));
    } catch (IOException e) {
      return "";
    }
  }

  /** Runs the reading of a file, and refuses the file if the heap is too small for it. */
  public static <T> T withinMemory(Path file, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError e) {
      throw refusal(
          file,
          "it does not fit in the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of memory that Java may use; raise that with the Java option -Xmx");
    }
  }

  private static byte[] load(Path file) {
    String limit = "more than the limit of " + (MAX_BYTES >> 20) + " MiB; use a smaller instance";
    try (InputStream raw = new FileInputStream(file.toFile());
        InputStream in = unpacked(raw)) {
      if (Files.size(file) > MAX_BYTES) {
        throw refusal(file, "it holds " + limit);
      }
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw refusal(file, "it unpacks to " + limit);
      }
      if (bytes.length == 0) {
        throw refusal(file, "it is empty; save or copy it again");
      }
      return bytes;
    } catch (ZipException | EOFException e) {
      throw refusal(file, "its gzip data is damaged or cut short; pack or copy it again");
    } catch (IOException e) {
      throw refusal(file, "it cannot be read (" + e.getMessage() + "); check its permissions");
    }
  }

  private static InputStream unpacked(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, 1 << 16);
    in.mark(2);
    boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
    in.reset();
    return gzip ? new GZIPInputStream(in, 1 << 16) : in;
  }

  private static String decode(Path file, byte[] bytes, Consumer<String> warnings) {
    Charset form = unicodeForm(bytes);
    boolean legacy = false;
    String text;
    try {
      text = form.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!form.equals(StandardCharsets.UTF_8)) {
        throw refusal(file, "it is not valid " + form + " text; save it again as UTF-8");
      }
      int mark = new String(bytes, 0, Math.min(3, bytes.length), form).equals("\uFEFF") ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
      legacy = true;
    }
    if (text.indexOf('\0') >= 0) {
      throw refusal(file, "it holds binary data where text is expected; save it as UTF-8 text");
    }
    text = tidy(text);
    if (text.isBlank()) {
      throw refusal(file, "it is empty; save or copy it again");
    }
    if (legacy) {
      warnings.accept(
          file
              + ": it is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8");
    }
    return text;
  }

  /** Goes by the byte-order mark, or else by the zero bytes of the first characters. */
  private static Charset unicodeForm(byte[] bytes) {
    int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (head >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((head & 0xFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head >>> 16 == 0xFEFF) {
      return StandardCharsets.UTF_16BE;
    }
    if (head >>> 16 == 0xFFFE) {
      return StandardCharsets.UTF_16LE;
    }
    int length = Math.min(bytes.length, START_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
      return StandardCharsets.UTF_8;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static String tidy(String text) {
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    // DOS tools end a text file with Ctrl-Z.
    int to = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return text.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static InvalidInputException refusal(Path file, String cause) {
    return new InvalidInputException(file + ": " + cause);
  }
}
