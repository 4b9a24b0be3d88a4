package org.feederbench.internal.conic;

/**
 * How the numbers in a {@link ConicForm} relate to the problem's, for measuring errors.
 *
 * @param rowUnit what 1 in the problem's own units is in each row
 * @param objectiveUnit the same for the objective
 * @param rowSize each row's natural size, in the form's units
 * @param columnSize the same for each variable
 * @param objectiveSize the same for the objective
 */
@SuppressWarnings("ArrayRecordComponent")
public record FormUnits(
    double[] rowUnit,
    double objectiveUnit,
    double[] rowSize,
    double[] columnSize,
    double objectiveSize) {
  FormUnits withoutObjective() {
    return new FormUnits(rowUnit, 1, rowSize, columnSize, 1);
  }
}
