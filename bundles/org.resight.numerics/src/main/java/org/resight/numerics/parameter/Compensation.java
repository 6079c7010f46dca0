package org.resight.numerics.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * A change of coordinates for coefficients that random effects can stand in for, as year effects can for an intercept or
 * a step. The data fix only their sum, so the posterior has a ridge, which bends with the effects' standard deviation.
 * The sampler moves along that sum in place of the coefficient. The Jacobian is 1, and the posterior stays as it is.
 */
public final class Compensation {
    private final Effects effects;
    private final int first;
    private final Scalar sd;
    private final int sdCoordinate;
    private final int[] coordinates;

    /** For each effect, how far one unit of it moves each coefficient's coordinate. */
    private final double[][] shifts;

    private Compensation(
            Effects effects, int first, Scalar sd, int sdCoordinate, int[] coordinates, double[][] shifts) {
        this.effects = effects;
        this.first = first;
        this.sd = sd;
        this.sdCoordinate = sdCoordinate;
        this.coordinates = coordinates;
        this.shifts = shifts;
    }

    /** Empty if the standard deviation is fixed, or a coefficient's coordinate is too far from linear. */
    static Optional<Compensation> of(
            Effects effects,
            int[] coefficients,
            double[][] shares,
            Map<Integer, Scalar> scalars,
            ToIntFunction<Block> coordinateOf) {
        Scalar sd = scalars.get(effects.sdSlot);
        List<Scalar> moved = Arrays.stream(coefficients)
                .mapToObj(slot -> Objects.requireNonNull(scalars.get(slot)))
                .toList();
        if (sd == null || !sd.standsAlone() || !moved.stream().allMatch(Scalar::isStraight)) {
            return Optional.empty();
        }
        int free = effects.dimension();
        double[][] shifts = new double[free][moved.size()];
        for (int j = 0; j < moved.size(); j++) {
            double ofBalancing = free < shares[j].length ? shares[j][free] : 0;
            for (int i = 0; i < free; i++) {
                shifts[i][j] = (shares[j][i] - ofBalancing) / moved.get(j).slopeAt(0);
            }
        }
        return Optional.of(new Compensation(
                effects,
                coordinateOf.applyAsInt(effects),
                sd,
                coordinateOf.applyAsInt(sd),
                moved.stream().mapToInt(coordinateOf).toArray(),
                shifts));
    }

    /** Moves a position, in place, to where {@link Parameters} reads. */
    public void apply(double[] position) {
        double size = sd.valueAt(position[sdCoordinate]);
        for (int i = 0; i < shifts.length; i++) {
            double effect = position[first + i] * size * effects.shrink(i, size);
            for (int j = 0; j < coordinates.length; j++) {
                position[coordinates[j]] -= shifts[i][j] * effect;
            }
        }
    }

    /** The adjoint of {@link #apply}, for the position as that left it. */
    public void pullBack(double[] position, double[] gradient) {
        double size = sd.valueAt(position[sdCoordinate]);
        double bySize = 0;
        for (int i = 0; i < shifts.length; i++) {
            double byEffect = 0;
            for (int j = 0; j < coordinates.length; j++) {
                byEffect -= shifts[i][j] * gradient[coordinates[j]];
            }
            double shrink = effects.shrink(i, size);
            gradient[first + i] += byEffect * size * shrink;
            bySize += byEffect * position[first + i] * shrink * shrink * shrink;
        }
        gradient[sdCoordinate] += bySize * sd.slopeAt(position[sdCoordinate]);
    }
}
