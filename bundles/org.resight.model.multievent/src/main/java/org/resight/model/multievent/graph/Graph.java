package org.resight.model.multievent.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.resight.model.multievent.definition.Expression;

/**
 * Arithmetic on inputs, as numbered nodes that come after their operands. The same operation always gives the same
 * node and constants are folded, so what occasions or groups have in common is computed once, and a cell that must be
 * zero is the node {@link #ZERO}.
 */
public final class Graph {
    public static final int ZERO = 0;
    public static final int ONE = 1;

    /** One minus constants that were meant to sum to one is zero, whatever the rounding. */
    private static final double ROUNDING = 1e-14;

    record Node(Operator operator, int left, int right, double constant) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Node node
                    && operator == node.operator
                    && left == node.left
                    && right == node.right
                    && Double.compare(constant, node.constant) == 0;
        }

        /** Operands are small and close together, so the usual hash collides. */
        @Override
        public int hashCode() {
            return (left * 0x9E3779B1 + right) * 0x85EBCA6B + operator.hashCode() + Double.hashCode(constant);
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    public Graph() {
        constant(0);
        constant(1);
    }

    public int constant(double value) {
        return add(new Node(Operator.CONSTANT, 0, 0, value + 0.0));
    }

    public int input(int number) {
        return add(new Node(Operator.INPUT, number, 0, 0));
    }

    public int sum(int left, int right) {
        int first = Math.min(left, right);
        int second = Math.max(left, right);
        return first == ZERO ? second : operation(Operator.SUM, first, second);
    }

    public int difference(int left, int right) {
        if (left == right) {
            return ZERO;
        }
        if (isConstant(left)
                && isConstant(right)
                && Math.abs(node(left).constant() - node(right).constant()) < ROUNDING) {
            return ZERO;
        }
        return right == ZERO ? left : operation(Operator.DIFFERENCE, left, right);
    }

    public int product(int left, int right) {
        int first = Math.min(left, right);
        int second = Math.max(left, right);
        if (first == ZERO) {
            return ZERO;
        }
        return first == ONE ? second : operation(Operator.PRODUCT, first, second);
    }

    public int quotient(int left, int right) {
        return left == ZERO || right == ONE ? left : operation(Operator.QUOTIENT, left, right);
    }

    public int power(int base, double exponent) {
        return exponent == 1 ? base : operation(Operator.POWER, base, constant(exponent));
    }

    public int exp(int operand) {
        return operation(Operator.EXP, operand, ZERO);
    }

    public int inverseLogit(int operand) {
        return operation(Operator.INVERSE_LOGIT, operand, ZERO);
    }

    /** The node of an expression, given that of each parameter. */
    public int of(Expression expression, ToIntFunction<String> parameters) {
        if (expression instanceof Expression.Name name) {
            return parameters.applyAsInt(name.name());
        }
        if (!(expression instanceof Expression.Operation operation)) {
            return constant(expression.at(name -> Double.NaN));
        }
        Operator operator = switch (operation.operator()) {
            case '+' -> Operator.SUM;
            case '-' -> Operator.DIFFERENCE;
            case '*' -> Operator.PRODUCT;
            case '/' -> Operator.QUOTIENT;
            default -> Operator.POWER;
        };
        return simplified(operator, of(operation.left(), parameters), of(operation.right(), parameters));
    }

    /** Copies nodes of {@code source} into this graph, with a node of this graph for each of its inputs. */
    public IntUnaryOperator copier(Graph source, IntUnaryOperator inputs) {
        Map<Integer, Integer> copies = new HashMap<>();
        return number -> copy(source, number, inputs, copies);
    }

    private int copy(Graph source, int number, IntUnaryOperator inputs, Map<Integer, Integer> copies) {
        Node node = source.node(number);
        if (node.operator() == Operator.CONSTANT) {
            return number <= ONE ? number : constant(node.constant());
        }
        Integer copy = copies.get(number);
        if (copy == null) {
            copy = node.operator() == Operator.INPUT
                    ? inputs.applyAsInt(node.left())
                    : simplified(
                            node.operator(),
                            copy(source, node.left(), inputs, copies),
                            copy(source, node.right(), inputs, copies));
            copies.put(number, copy);
        }
        return copy;
    }

    private int simplified(Operator operator, int left, int right) {
        return switch (operator) {
            case SUM -> sum(left, right);
            case DIFFERENCE -> difference(left, right);
            case PRODUCT -> product(left, right);
            case QUOTIENT -> quotient(left, right);
            default -> operation(operator, left, right);
        };
    }

    private int operation(Operator operator, int left, int right) {
        return isConstant(left) && isConstant(right)
                ? constant(operator.apply(node(left).constant(), node(right).constant()))
                : add(new Node(operator, left, right, 0));
    }

    private boolean isConstant(int number) {
        return node(number).operator() == Operator.CONSTANT;
    }

    private int add(Node node) {
        Integer number = numbers.putIfAbsent(node, nodes.size());
        if (number != null) {
            return number;
        }
        nodes.add(node);
        return nodes.size() - 1;
    }

    Node node(int number) {
        return nodes.get(number);
    }

    int size() {
        return nodes.size();
    }
}
