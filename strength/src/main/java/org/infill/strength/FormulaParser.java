package org.infill.strength;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Recursive descent over a formula's tokens. Formulas come from the code, never from a user. */
final class FormulaParser {
    private static final Pattern TOKEN = Pattern.compile("\\{[^}]+}|[\\d.]+|π|[a-z√∛]*\\(|\\S");
    private final Deque<String> tokens;

    FormulaParser(String text) {
        tokens = TOKEN.matcher(text)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    Formula whole() {
        Formula formula = sum();
        if (!tokens.isEmpty()) {
            throw new IllegalArgumentException("left over: " + tokens);
        }
        return formula;
    }

    private Formula sum() {
        return chain("+-", () -> chain("·/", () -> chain("^", this::atom)));
    }

    private Formula chain(String operators, Supplier<Formula> operand) {
        Formula left = operand.get();
        while (!tokens.isEmpty() && operators.contains(tokens.getFirst())) {
            left = new Formula.Operation(left, tokens.pop().charAt(0), operand.get());
        }
        return left;
    }

    private Formula atom() {
        String token = tokens.pop();
        if (token.startsWith("{")) {
            return new Formula.Symbol(token.substring(1, token.length() - 1));
        }
        if (!token.endsWith("(")) {
            return new Formula.Constant(token);
        }
        List<Formula> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (tokens.pop().equals(","));
        return new Formula.Call(token.substring(0, token.length() - 1), arguments);
    }
}
