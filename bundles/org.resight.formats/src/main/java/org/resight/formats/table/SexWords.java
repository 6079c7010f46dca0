package org.resight.formats.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.resight.api.data.Sex;

/** What people write for an animal's sex. Other languages' initials are left out, since H is male in one and female in another. */
final class SexWords {
    private static final Map<String, Sex> MEANINGS = new HashMap<>();

    static {
        add(
                Sex.FEMALE,
                "f jf af fem female females xx \u2640 femelle hembra f\u00eamea femea femmina weiblich weibchen vrouw vrouwtje"
                        + " hona hunn hun naaras samica samice");
        add(
                Sex.MALE,
                "m jm am male males xy \u2642 m\u00e2le macho maschio m\u00e4nnlich m\u00e4nnchen man mannetje"
                        + " hane hann han uros koiras samiec samec");
        add(
                Sex.UNKNOWN,
                "u x unk unknown undetermined unsexed und nd ni indet indeterminate juv juvenile imm immature"
                        + " j ad adult sub subadult young calf pup chick"
                        + " inconnu ind\u00e9termin\u00e9 desconocido indeterminado desconhecido indeterminato unbekannt"
                        + " onbekend ok\u00e4nt ok\u00e4nd ukjent ukendt tuntematon");
    }

    private SexWords() {}

    private static void add(Sex sex, String words) {
        for (String word : words.split(" ", -1)) {
            MEANINGS.put(word, sex);
        }
    }

    static Optional<Sex> of(String cell) {
        return Optional.ofNullable(MEANINGS.get(cell.toLowerCase(Locale.ROOT)));
    }
}
