package org.resight.model.multievent.calves;

import java.util.List;
import java.util.Optional;
import org.resight.model.multievent.definition.Definition;

/** The variables of the mother-calf model, named as by Himes Boor et al., with what each means. */
final class CalfNames {
    static final String YOUNG_SURVIVAL = "young_calf_survival";
    static final String OLDER_SURVIVAL = "older_calf_survival";
    static final String BIRTH_INTERVAL = "birth_interval";

    private enum Kind {
        VITAL,
        DETECTION,
        LABEL
    }

    private record Name(String name, Kind kind, String meaning) {}

    private static final List<Name> ALL = List.of(
            new Name("S_N", Kind.VITAL, "Survival of non-breeders"),
            new Name("S_B", Kind.VITAL, "Survival of breeders"),
            new Name("S_Y", Kind.VITAL, "Survival of a young calf whose mother lives"),
            new Name("phi_C", Kind.VITAL, "Staying of an older calf whose mother lives"),
            new Name("psi_N", Kind.VITAL, "First birth to a non-breeder"),
            new Name("psi_B", Kind.VITAL, "Birth to a breeder who is ready"),
            new Name("p", Kind.DETECTION, "Detection of an adult"),
            new Name("p_N", Kind.DETECTION, "Detection of a non-breeder"),
            new Name("p_Bn", Kind.DETECTION, "Detection of a breeder without a calf"),
            new Name("p_Bc", Kind.DETECTION, "Detection of a breeder with a calf"),
            new Name("delta_Y", Kind.DETECTION, "Detection of a young calf whose mother is seen"),
            new Name("delta_C", Kind.DETECTION, "Detection of an older calf whose mother is seen"),
            new Name("gamma", Kind.LABEL, "A calf's age is judged"),
            new Name("alpha_Y", Kind.LABEL, "A newborn is labelled exactly"),
            new Name("alpha_C", Kind.LABEL, "An older calf is labelled exactly"),
            new Name("kappa_Y", Kind.LABEL, "A newborn is J1- rather than J2-"),
            new Name("kappa_C", Kind.LABEL, "A calf of 3 or more gets the next lower label"),
            new Name("omega_A", Kind.LABEL, "A calf of 1 or 2 gets a label that names its age"),
            new Name("omega_B", Kind.LABEL, "A calf of 3 or more gets a label that names its age"),
            new Name("eta", Kind.LABEL, "Such a label says 'or younger'"),
            new Name("alpha", Kind.LABEL, "A newborn is labelled exactly"),
            new Name("beta", Kind.LABEL, "A yearling is labelled exactly"),
            new Name("kappa", Kind.LABEL, "A yearling is J1- rather than J1+"),
            new Name("omega", Kind.LABEL, "An older calf is J1+ rather than J2+"),
            new Name(YOUNG_SURVIVAL, Kind.VITAL, "Survival of a young calf, its mother's included"),
            new Name(OLDER_SURVIVAL, Kind.VITAL, "Apparent survival of an older calf, its mother's included"),
            new Name(BIRTH_INTERVAL, Kind.VITAL, "Years between births"));

    private CalfNames() {}

    static List<String> inOrder() {
        return ALL.stream().map(Name::name).toList();
    }

    /** The probabilities of seeing an adult or a calf. */
    static List<String> detections() {
        return ALL.stream()
                .filter(name -> name.kind() == Kind.DETECTION)
                .map(Name::name)
                .toList();
    }

    private static Optional<Name> find(String name) {
        return ALL.stream().filter(known -> known.name().equals(name)).findFirst();
    }

    /** True if a label table may not use the name. */
    static boolean isTaken(String name) {
        return find(name).filter(known -> known.kind() != Kind.LABEL).isPresent();
    }

    static boolean isVital(String name) {
        return find(name).filter(known -> known.kind() == Kind.VITAL).isPresent();
    }

    /** The figure that a variable is drawn in. */
    static String topic(String name) {
        if (name.startsWith(Definition.INITIAL + "[")) {
            return "The shares of the states among first sightings";
        }
        return isVital(name) ? "Survival and breeding" : "Detection and labelling";
    }

    /** A user's own label table may give the names of label parameters any meaning. */
    static String meaning(String name, boolean ownLabels) {

        return find(name)
                .filter(known -> !ownLabels || known.kind() != Kind.LABEL)
                .map(Name::meaning)
                .orElse("Labelling");
    }
}
