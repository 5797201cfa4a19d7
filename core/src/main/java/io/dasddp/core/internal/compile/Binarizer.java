package io.dasddp.core.internal.compile;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Constraint;
import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Term;
import io.dasddp.core.internal.graph.Encoding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Rewrites the states between two stages as binary ones, wherever they are integral and bounded.
 */
final class Binarizer {
  /** Past this, the weights of the bits span more than solvers' tolerances can tell apart. */
  private static final int MOST_BITS = 20;

  private final Ranges ranges;
  private final double precision;

  Binarizer(Ranges ranges, double precision) {
    this.ranges = ranges;
    this.precision = precision;
  }

  /**
   * Links two stages and returns the encoding of the states between them.
   *
   * @param wanted whether binary states help; if not, they are handed on as they are
   */
  Encoding link(StageDraft from, StageDraft to, boolean wanted) {
    List<Integer> outs = List.copyOf(from.outgoing);
    List<Integer> ins = List.copyOf(to.incoming);
    List<Domain> domains = wanted ? narrowed(from) : outs.stream().map(from.domains::get).toList();
    from.outgoing.clear();
    to.incoming.clear();
    List<Encoding.Part> parts = new ArrayList<>();
    for (int k = 0; k < outs.size(); k++) {
      String name = from.names.get(outs.get(k));
      Domain domain = domains.get(k);
      from.domains.set(outs.get(k), domain);
      to.domains.set(ins.get(k), domain);
      double step = domain.integer() ? 1 : precision;
      double steps =
          domain.lower() == domain.upper()
              ? 0
              : Math.floor((domain.upper() - domain.lower()) / step + 1e-9);
      int first = from.outgoing.size();
      if (wanted && !domain.isBinary() && steps < 1 << MOST_BITS) {
        List<Double> weights = new ArrayList<>();
        for (int weight = 1; weight <= steps; weight *= 2) {
          weights.add(weight * step);
        }
        from.outgoing.addAll(expand(from, outs.get(k), domain.lower(), weights));
        to.incoming.addAll(expand(to, ins.get(k), domain.lower(), weights));
        parts.add(new Encoding.Part(name, domain, first, domain.lower(), weights, true));
      } else {
        if (wanted && precision > 0 && !domain.isBinary()) {
          throw new InvalidInputException(
              "stage "
                  + from.number
                  + ": the state '"
                  + name
                  + "' ranges from "
                  + domain.lower()
                  + " to "
                  + domain.upper()
                  + ", more than 2^"
                  + MOST_BITS
                  + " steps of "
                  + step
                  + "; give it tighter bounds or raise engine.precision");
        }
        from.outgoing.add(outs.get(k));
        to.incoming.add(ins.get(k));
        parts.add(Encoding.Part.plain(name, domain, first));
      }
    }
    return new Encoding(parts);
  }

  /**
   * Returns the outgoing domains with the integrality and, where they will be expanded, the bounds
   * that the rows imply.
   */
  private List<Domain> narrowed(StageDraft stage) {
    List<Domain> domains =
        stage.outgoing.stream().map(stage.domains::get).collect(Collectors.toList());
    if (domains.stream().allMatch(Domain::isBinary)) {
      return domains;
    }
    BitSet integral = Integrality.implied(stage);
    for (int k = 0; k < domains.size(); k++) {
      Domain domain = domains.get(k);
      if (integral.get(stage.outgoing.get(k)) && Math.ceil(domain.lower()) <= domain.upper()) {
        domains.set(k, Domain.integer(domain.lower(), domain.upper()));
      }
    }
    return ranges.bounded(
        stage.finish(), domains, domain -> domain.integer() || precision > 0, precision > 0);
  }

  private static List<Integer> expand(
      StageDraft stage, int column, double offset, List<Double> weights) {
    String name = stage.names.get(column);
    List<Integer> bits = new ArrayList<>();
    List<Term> terms = new ArrayList<>(List.of(StageDraft.term(column, 1)));
    for (double weight : weights) {
      int bit = stage.add(name + ".bit" + bits.size(), Domain.BINARY);
      bits.add(bit);
      terms.add(StageDraft.term(bit, -weight));
    }
    stage.constraints.add(new Constraint(name + ".bits", terms, offset, offset));
    return bits;
  }
}
