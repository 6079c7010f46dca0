package org.resight.numerics.formula;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A product of atoms. The intercept has none. Terms with the same atoms in another order are equal. */
record Term(List<Atom> atoms) {
    static final Term INTERCEPT = new Term(List.of());

    Term times(Term other) {
        return new Term(
                Stream.concat(atoms.stream(), other.atoms.stream()).distinct().toList());
    }

    String label() {
        return atoms.isEmpty() ? "intercept" : atoms.stream().map(Atom::label).collect(Collectors.joining(":"));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Term term && atoms.size() == term.atoms.size() && atoms.containsAll(term.atoms);
    }

    @Override
    public int hashCode() {
        return atoms.stream().mapToInt(atom -> atom.variable().hashCode()).sum();
    }
}
