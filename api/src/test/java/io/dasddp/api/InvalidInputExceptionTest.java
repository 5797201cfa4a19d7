package io.dasddp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dasddp.api.model.Domain;
import io.dasddp.api.model.Model;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class InvalidInputExceptionTest {
  private static final Path FILE = Path.of("a.json");

  @Test
  void thePlaceGrowsOutwardAndStaysApartFromTheReason() {
    InvalidInputException error =
        new InvalidInputException("give one: 2").at("arc 3").at("stage 1").in(FILE, "line 7");
    assertThat(error).hasMessage("a.json, line 7: stage 1: arc 3: give one: 2");
    assertThat(error.file()).contains(FILE);
    assertThat(error.place()).containsExactly("line 7", "stage 1", "arc 3");
    assertThat(error.reason()).isEqualTo("give one: 2");
  }

  @Test
  void anErrorWithItsFileIsComplete() {
    InvalidInputException error = new InvalidInputException("it is empty").in(FILE);
    assertThat(error.at("stage 1").in(Path.of("b.json"))).hasMessage("a.json: it is empty");
    assertThat(error.place()).isEmpty();
  }

  @Test
  void theModellingApiGivesThePlace() {
    assertThatThrownBy(
            () ->
                Model.minimize("m")
                    .stage(
                        stage ->
                            stage.constraint(
                                "cap", stage.variable("x", Domain.BINARY).atMost(Double.NaN))))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e -> assertThat(e.place()).containsExactly("stage 1", "constraint 'cap'"));
  }
}
