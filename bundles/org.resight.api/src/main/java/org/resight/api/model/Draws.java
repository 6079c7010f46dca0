package org.resight.api.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Named columns of draws from chains of equal length. Draws count from 0, through one chain after another. */
public final class Draws {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int chains;
    private final int iterations;
    private final double[][] columns;

    /** Takes {@code columns} over: the caller must not change them afterwards. */
    public Draws(List<String> names, int chains, int iterations, double[][] columns) {
        this.names = List.copyOf(names);
        this.chains = chains;
        this.iterations = iterations;
        this.columns = columns;
        for (String name : names) {
            if (indices.put(name, indices.size()) != null) {
                throw new IllegalArgumentException("two variables are named " + name);
            }
        }
        if (columns.length != names.size() || Arrays.stream(columns).anyMatch(c -> c.length != chains * iterations)) {
            throw new IllegalArgumentException("the columns do not match the names, chains and iterations");
        }
    }

    /** From arrays indexed by chain, then iteration, then variable. */
    public static Draws ofChains(List<String> names, List<double[][]> chains) {
        int iterations = chains.get(0).length;
        double[][] columns = new double[names.size()][chains.size() * iterations];
        int draw = 0;
        for (double[][] chain : chains) {
            for (double[] row : chain) {
                for (int column = 0; column < columns.length; column++) {
                    columns[column][draw] = row[column];
                }
                draw++;
            }
        }
        return new Draws(names, chains.size(), iterations, columns);
    }

    public List<String> names() {
        return names;
    }

    public int chains() {
        return chains;
    }

    /** The number of draws in each chain. */
    public int iterations() {
        return iterations;
    }

    /** The number of draws in all. */
    public int size() {
        return chains * iterations;
    }

    public boolean has(String name) {
        return indices.containsKey(name);
    }

    /** A copy of one variable's draws. */
    public double[] column(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException("there is no variable " + name);
        }
        return columns[index].clone();
    }

    /** A copy of one draw of every variable. */
    public double[] row(int draw) {
        double[] row = new double[columns.length];
        for (int column = 0; column < row.length; column++) {
            row[column] = columns[column][draw];
        }
        return row;
    }
}
