package io.dasddp.solver.scip.internal;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPModelRequest.SolverType;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import io.dasddp.api.milp.Column;
import io.dasddp.api.milp.LinearProgram;
import io.dasddp.api.milp.Row;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Solves a whole program from cold. A request keeps the order of entries, which MPSolver's hash
 * tables do not, so the same program gives the same answer.
 */
final class Requests {
  private Requests() {}

  static MPModelProto.Builder model(LinearProgram program, boolean integral) {
    MPModelProto.Builder model = MPModelProto.newBuilder();
    for (Column column : program.columns()) {
      model.addVariable(
          MPVariableProto.newBuilder()
              .setLowerBound(column.lower())
              .setUpperBound(column.upper())
              .setObjectiveCoefficient(column.cost())
              .setIsInteger(integral && column.integer()));
    }
    for (Row row : program.rows()) {
      MPConstraintProto.Builder constraint =
          MPConstraintProto.newBuilder().setLowerBound(row.lower()).setUpperBound(row.upper());
      for (int k = 0; k < row.size(); k++) {
        constraint.addVarIndex(row.column(k)).addCoefficient(row.coefficient(k));
      }
      model.addConstraint(constraint);
    }
    return model;
  }

  static MPSolutionResponse solve(
      MPModelProto.Builder model, SolverType solver, String parameters, double seconds) {
    MPModelRequest.Builder request =
        MPModelRequest.newBuilder()
            .setModel(model)
            .setSolverType(solver)
            .setSolverSpecificParameters(parameters);
    if (Double.isFinite(seconds)) {
      request.setSolverTimeLimitSeconds(limit(seconds));
    }
    return MPSolver.solveWithProto(request.build());
  }

  /** Zero would mean no limit, and the margin lets our clock see that the time ran out. */
  static double limit(double seconds) {
    return Math.min(seconds, 1e9) + 0.005;
  }

  static double[] toArray(int size, IntToDoubleFunction item) {
    double[] array = new double[size];
    Arrays.setAll(array, item);
    return array;
  }
}
