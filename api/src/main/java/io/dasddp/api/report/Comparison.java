package io.dasddp.api.report;

import io.dasddp.api.InvalidInputException;
import io.dasddp.api.model.Model;
import io.dasddp.api.policy.SamplePaths;
import io.dasddp.api.training.SweepPoint;
import java.util.List;

/**
 * The policies of one sweep, to be shown side by side.
 *
 * @param title tells the sweeps of a study apart, and is otherwise empty
 * @param model what they were trained on
 * @param points the policies, of which there is at least one
 * @param paths what they all followed
 */
public record Comparison(String title, Model model, List<SweepPoint> points, SamplePaths paths) {
  /** Refuses a sweep that was stopped before its first policy. */
  public Comparison {
    points = List.copyOf(points);
    if (points.isEmpty()) {
      throw new InvalidInputException("a comparison needs at least one policy");
    }
  }

  /** Creates a comparison without a title. */
  public Comparison(Model model, List<SweepPoint> points, SamplePaths paths) {
    this("", model, points, paths);
  }
}
