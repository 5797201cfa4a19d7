import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.report.Comparison;
import io.dasddp.api.training.TrainingOptions;
import io.dasddp.core.Dasddp;
import io.dasddp.interdiction.Amount;
import io.dasddp.interdiction.Horizon;
import io.dasddp.interdiction.Interdiction;
import io.dasddp.report.Reports;
import java.nio.file.Path;
import java.util.List;

/** Cuts one road in each of three stages, and compares the attitudes on capacities never seen. */
public final class Roads {
  public static void main(String[] args) {
    Interdiction roads =
        Interdiction.network("roads", "Depot", "Port")
            .arc("North road", "Depot", "Hill", Amount.uniform(20, 60))
            .arc("South road", "Depot", "Ford", Amount.uniform(30, 50))
            .arc("Railway", "Depot", "Port", Amount.uniform(10, 70))
            .arc("Canal", "Depot", "Port", Amount.uniform(25, 45))
            .arc("Pass", "Hill", "Ford", Amount.fixed(15))
            .arc("Tunnel", "Hill", "Port", Amount.uniform(25, 45))
            .arc("Bridge", "Ford", "Port", Amount.normal(45, 10, 20, 70))
            .sample(new Horizon(3, 8, 1, 0)); // stages, outcomes, budget, seed
    roads.save(Path.of("roads.json"));

    List<TrainingOptions> attitudes =
        List.of(
            TrainingOptions.neutral(), TrainingOptions.robust(10), TrainingOptions.receptive(10));
    SamplePaths fresh = roads.freshPaths(1000, 1);
    Comparison comparison =
        new Comparison(roads.model(), Dasddp.sweep(roads.model(), attitudes, fresh), fresh);

    System.out.println(Reports.table(comparison));
    Reports.writeComparison(comparison, Path.of("roads.html"));
  }
}
