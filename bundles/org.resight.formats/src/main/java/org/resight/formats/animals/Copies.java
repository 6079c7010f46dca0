package org.resight.formats.animals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.resight.api.data.Animal;

/** The animals of one row with a frequency. While they stay {@linkplain Animal#isCopyOf copies}, all work on them is shared. */
public final class Copies {
    private Copies() {}

    /** Each animal after a change that leaves its id alone. Copies stay copies. */
    public static List<Animal> changed(List<Animal> animals, UnaryOperator<Animal> change) {
        List<Animal> changed = new ArrayList<>(animals.size());
        Animal before = null;
        for (Animal animal : animals) {
            boolean copy = before != null && animal.isCopyOf(before) && animal.row() == before.row();
            changed.add(copy ? changed.get(changed.size() - 1).withId(animal.id()) : change.apply(animal));
            before = animal;
        }
        return changed;
    }
}
