package org.resight.numerics.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.resight.api.BadInputException;

/** A one-sided formula as in R and lme4, such as {@code ~ age + female:adult + (1|year)}. */
public final class Formula {
    private final String text;
    private final List<Term> terms;
    private final List<Term> groupings;

    Formula(String text, List<Term> terms, List<Term> groupings) {
        this.text = text;
        this.terms = List.copyOf(terms);
        this.groupings = List.copyOf(groupings);
    }

    /** Reads a formula, or throws {@link BadInputException}. The leading {@code ~} may be left out. */
    public static Formula parse(String text) {
        return new FormulaParser(text).formula();
    }

    /** The fixed terms, the intercept first and then by their number of atoms. */
    List<Term> terms() {
        return terms;
    }

    /** What the random effects are grouped by. */
    List<Term> groupings() {
        return groupings;
    }

    /** True for {@code ~ 1}. */
    public boolean isConstant() {
        return terms.equals(List.of(Term.INTERCEPT)) && groupings.isEmpty();
    }

    /** True if it has {@code (1|variable)}. */
    public boolean hasRandomEffect(String variable) {
        return groupings.contains(new Term(List.of(Atom.of(variable))));
    }

    /** The formula without {@code (1|variable)}, for a model that sums that effect out itself. */
    public Formula withoutRandomEffect(String variable) {
        List<Term> kept = new ArrayList<>(groupings);
        kept.remove(new Term(List.of(Atom.of(variable))));
        return new Formula(text, terms, kept);
    }

    /** The names that it needs from a {@link Frame}, in the order of their first use. */
    public Set<String> variables() {
        return Stream.concat(terms.stream(), groupings.stream())
                .flatMap(term -> term.atoms().stream())
                .map(Atom::variable)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** True if it takes the variable's values as levels even where they are numbers. */
    public boolean usesAsFactor(String variable) {
        return Stream.concat(
                        terms.stream()
                                .flatMap(term -> term.atoms().stream())
                                .filter(atom -> atom.operation().equals(Atom.FACTOR)),
                        groupings.stream().flatMap(term -> term.atoms().stream()))
                .anyMatch(atom -> atom.variable().equals(variable));
    }

    /** As the user wrote it. */
    @Override
    public String toString() {
        return text;
    }

    /** True if it takes a number only as it is or to a whole power, so that every derivative by it exists. */
    public boolean isSmoothIn(String variable) {
        return !usesAsFactor(variable)
                && terms.stream()
                        .flatMap(term -> term.atoms().stream())
                        .filter(atom -> atom.variable().equals(variable))
                        .allMatch(atom -> atom.operation().isEmpty()
                                || (atom.operation().equals("^") && atom.operand() > 0 && atom.operand() % 1 == 0));
    }
}
