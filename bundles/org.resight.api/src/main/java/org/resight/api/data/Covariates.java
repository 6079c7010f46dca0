package org.resight.api.data;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What animals and occasions do alike with their covariates. */
final class Covariates {

    private Covariates() {}

    static Map<String, Covariate> own(Map<String, Covariate> all) {
        for (String name : all.keySet()) {
            if (Covariate.isReserved(name)) {
                return withoutReserved(all);
            }
        }
        return all;
    }

    private static Map<String, Covariate> withoutReserved(Map<String, Covariate> all) {
        Map<String, Covariate> own = new TreeMap<>(all);
        own.keySet().removeIf(Covariate::isReserved);
        return Collections.unmodifiableMap(own);
    }
}
