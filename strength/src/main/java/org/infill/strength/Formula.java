package org.infill.strength;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The arithmetic of a {@link Step}, parsed. The same tree is evaluated and typeset, so what is shown is what was computed. */
public sealed interface Formula {
    static Formula parse(String text) {
        return new FormulaParser(text).whole();
    }

    double value(Map<String, Double> inputs);

    /** A number, or π. */
    record Constant(String text) implements Formula {
        @Override
        public double value(Map<String, Double> inputs) {
            return text.equals("π") ? Math.PI : Double.parseDouble(text);
        }
    }

    /** An input, written in braces. */
    record Symbol(String name) implements Formula {
        @Override
        public double value(Map<String, Double> inputs) {
            return requireNonNull(inputs.get(name), name);
        }
    }

    /** One of + - · / ^. */
    record Operation(Formula left, char operator, Formula right) implements Formula {
        @Override
        public double value(Map<String, Double> inputs) {
            double a = left.value(inputs);
            double b = right.value(inputs);
            return switch (operator) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '·' -> a * b;
                case '/' -> a / b;
                default -> Math.pow(a, b);
            };
        }
    }

    /** A function or, with no name, plain brackets. */
    record Call(String name, List<Formula> arguments) implements Formula {
        @Override
        public double value(Map<String, Double> inputs) {
            DoubleStream all = arguments.stream().mapToDouble(argument -> argument.value(inputs));
            return switch (name) {
                case "min" -> all.min().orElseThrow();
                case "max" -> all.max().orElseThrow();
                case "√" -> Math.sqrt(all.sum());
                case "∛" -> Math.cbrt(all.sum());
                case "ln" -> Math.log(all.sum());
                case "atan" -> Math.atan(all.sum());
                case "" -> all.sum();
                default -> throw new IllegalArgumentException("unknown function " + name);
            };
        }
    }
}
