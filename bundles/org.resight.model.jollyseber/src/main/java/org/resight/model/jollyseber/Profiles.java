package org.resight.model.jollyseber;

import java.util.ArrayList;
import java.util.List;
import org.resight.api.data.Sex;
import org.resight.model.jollyseber.Catalog.Member;
import org.resight.model.jollyseber.kernel.Tuples;

/** The kinds of animal that the formulas can tell apart: by sex, stratum and year of birth. */
final class Profiles {
    static final int MALE = 0;
    static final int FEMALE = 1;

    /** Stands for the year of birth of an animal that is adult throughout. */
    private static final int LONG_AGO = Integer.MIN_VALUE / 2;

    private final Tuples profiles = new Tuples();
    private final Catalog catalog;
    private final Strata strata;
    private final boolean usesAge;
    private final List<int[]> knownAlive = new ArrayList<>();

    final int ageCap;

    Profiles(Catalog catalog, Strata strata, int ageCap, boolean usesAge) {
        this.catalog = catalog;
        this.strata = strata;
        this.ageCap = ageCap;
        this.usesAge = usesAge;
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            for (int sex : sexes(Sex.UNKNOWN)) {
                ofUnseen(stratum, sex);
            }
        }
        for (int member = 0; member < catalog.members.size(); member++) {
            Member known = catalog.members.get(member);
            int[] sexes = sexes(known.animal().sex());
            for (int sex : sexes) {
                int[] halves = knownAlive.get(of(member, sex));
                for (int t = known.window().firstAlive(); t <= known.window().lastAlive(); t++) {
                    halves[t] += 2 / sexes.length;
                }
            }
        }
    }

    /** The sexes that an animal may have. Where no sex is known at all, one stands for both. */
    int[] sexes(Sex recorded) {
        if (recorded == Sex.UNKNOWN && catalog.sexed) {
            return new int[] {MALE, FEMALE};
        }
        return new int[] {recorded == Sex.FEMALE ? FEMALE : MALE};
    }

    int of(int member, int sex) {
        Integer born = catalog.members.get(member).animal().states().ageZero();
        boolean young = usesAge && born != null && catalog.year(0) - born < ageCap;
        return indexOf(sex, strata.ofMember[member], born != null && young ? born : LONG_AGO);
    }

    int ofUnseen(int stratum, int sex) {
        return indexOf(sex, stratum, LONG_AGO);
    }

    private int indexOf(int sex, int stratum, int born) {
        int profile = profiles.indexOf(sex, stratum, born);
        if (profile == knownAlive.size()) {
            knownAlive.add(new int[catalog.last + 1]);
        }
        return profile;
    }

    int size() {
        return profiles.size();
    }

    int sex(int profile) {
        return profiles.get(profile)[0];
    }

    int stratum(int profile) {
        return profiles.get(profile)[1];
    }

    /** Before its birth an animal has the cap, so that it shares those years' products with the adults. */
    int age(int profile, int occasion) {
        int age = catalog.year(occasion) - profiles.get(profile)[2];
        return age < 0 ? ageCap : Math.min(age, ageCap);
    }

    /** The animals known alive. One of unknown sex counts half for each. */
    double knownAlive(int profile, int occasion) {
        return knownAlive.get(profile)[occasion] / 2.0;
    }
}
