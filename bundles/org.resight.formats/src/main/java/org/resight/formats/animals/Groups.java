package org.resight.formats.animals;

import java.util.HashMap;
import java.util.Map;
import org.resight.api.data.Animal;
import org.resight.api.data.Covariate;
import org.resight.api.data.Sex;
import org.resight.formats.table.Cells;

/** The groups of the formats that have a column of counts for each. */
public final class Groups {
    private Groups() {}

    /** The animal as one of a group. A group that is named for a sex gives it that sex. */
    public static Animal member(Animal animal, String group) {
        Map<String, Covariate> covariates = new HashMap<>(animal.covariates());
        covariates.put(AnimalColumns.GROUP, new Covariate.Level(group));
        // One letter may as well stand for a site or a treatment.
        Sex sex = group.length() > 1 ? Cells.sex(group).orElse(Sex.UNKNOWN) : Sex.UNKNOWN;
        return animal.withCovariates(covariates).withSex(sex == Sex.UNKNOWN ? animal.sex() : sex);
    }
}
