package io.dasddp.interdiction.internal.convert;

import io.dasddp.api.InvalidInputException;
import io.dasddp.interdiction.internal.instance.Checks;
import io.dasddp.interdiction.internal.instance.Cost;
import io.dasddp.interdiction.internal.instance.Network;
import io.dasddp.interdiction.internal.instance.NetworkDraft;
import io.dasddp.interdiction.internal.instance.Quantity;
import io.dasddp.io.table.Numerals;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads networks with fixed capacities from CSV, DIMACS and TNTP text. */
final class NetworkFiles {
  private static final Pattern DIMACS = Pattern.compile("(?im)^[ \\t]*+p[ \\t]++max[ \\t]");
  private static final Pattern TNTP = Pattern.compile("(?i)<END OF METADATA>");
  private static final Pattern TAG = Pattern.compile("<([^>]*+)>(.*)");

  private final NetworkDraft network = new NetworkDraft(List.of());
  private final Map<String, String> spellings = new HashMap<>();
  private @Nullable String source;
  private @Nullable String sink;
  private double declaredArcs = -1;
  private double firstThroughNode = 1;
  private int arcs;

  private NetworkFiles(@Nullable String source, @Nullable String sink) {
    this.source = source;
    this.sink = sink;
  }

  static Network read(String text, @Nullable String source, @Nullable String sink) {
    NetworkFiles reader = new NetworkFiles(source, sink);
    if (DIMACS.matcher(text).find()) {
      lines(text, reader::dimacs);
    } else if (TNTP.matcher(text).find()) {
      lines(text, reader::tntp);
    } else {
      ItemTable.parse(text, "from", "to", "capacity").forEach(reader::row);
    }
    return reader.build();
  }

  private Network build() {
    if (declaredArcs >= 0 && declaredArcs != arcs) {
      throw new InvalidInputException(
          "it declares "
              + (long) declaredArcs
              + " arcs but has "
              + arcs
              + "; it may be cut short, or the count needs correcting");
    }
    if (source == null || sink == null) {
      throw new InvalidInputException(
          "it does not say where the flow starts and ends; give the source and the sink");
    }
    return network.build(source, sink, false);
  }

  private void row(ItemTable.Row row) {
    Quantity capacity =
        row.says("capacity", "unlimited", "inf", "infinity")
            ? Quantity.unlimited()
            : fixed(row.number("capacity"));
    network.arc(
        row.text("name"),
        spelled(row.name("from")),
        spelled(row.name("to")),
        capacity,
        row.cost(),
        1);
  }

  /** A typing slip would make a new node, and silently another flow. */
  private String spelled(String node) {
    String plain = Normalizer.normalize(node, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    String earlier =
        spellings.putIfAbsent(
            plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain, node);
    if (earlier != null && !earlier.equals(node)) {
      throw new InvalidInputException(
          "the node '"
              + node
              + "' looks like '"
              + earlier
              + "'; spell them alike, or give different nodes clearly different names");
    }
    return node;
  }

  private void dimacs(String line) {
    String[] words = line.toLowerCase(Locale.ROOT).split("\\s+", -1);
    if (words[0].equals("a") && words.length == 4) {
      arc(words[1], words[2], words[3], true);
    } else if (words[0].equals("p") && words.length == 4) {
      declaredArcs = Numerals.plain("the number of arcs", words[3]);
    } else if (words[0].equals("n") && words.length == 3 && words[2].equals("s")) {
      source = source == null ? node(words[1]) : source;
    } else if (words[0].equals("n") && words.length == 3 && words[2].equals("t")) {
      sink = sink == null ? node(words[1]) : sink;
    } else if (!words[0].startsWith("c")) {
      throw new InvalidInputException(
          "it must be 'p max NODES ARCS', 'n NODE s', 'n NODE t', 'a FROM TO CAPACITY' or a comment");
    }
  }

  private void tntp(String line) {
    Matcher tag = TAG.matcher(line);
    if (tag.matches()) {
      if (tag.group(1).equalsIgnoreCase("NUMBER OF LINKS")) {
        declaredArcs = Numerals.plain("the number of links", tag.group(2).strip());
      } else if (tag.group(1).equalsIgnoreCase("FIRST THRU NODE")) {
        firstThroughNode = Numerals.plain("the first through node", tag.group(2).strip());
      }
    } else if (!line.startsWith("~")) {
      String[] words = line.split("[\\s;]+", -1);
      if (words.length < 3) {
        throw new InvalidInputException("a link needs its tail, its head and its capacity");
      }
      // Traffic may start or end in a zone, but not pass through it.
      String tail = node(words[0]);
      arc(
          tail,
          words[1],
          words[2],
          Integer.parseInt(tail) >= firstThroughNode || tail.equals(source));
    }
  }

  private void arc(String from, String to, String capacity, boolean usable) {
    Checks.count("arcs", ++arcs, 1, Checks.ITEMS);
    Quantity limit = fixed(Numerals.plain("the capacity", capacity));
    if (usable) {
      network.arc("", node(from), node(to), limit, Cost.UNIT, 1);
    }
  }

  private static Quantity fixed(double capacity) {
    Checks.amount("the capacity", capacity);
    return new Quantity.Fixed(capacity);
  }

  private static String node(String word) {
    if (!word.matches("\\d{1,9}")) {
      throw new InvalidInputException("the node '" + word + "' must be a whole number");
    }
    return String.valueOf(Integer.parseInt(word));
  }

  private static void lines(String text, Consumer<String> reader) {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().replace('\u00A0', ' ').strip();
      if (!line.isEmpty()) {
        Checks.at(
            "line " + number,
            () -> {
              reader.accept(line);
              return line;
            });
      }
    }
  }
}
