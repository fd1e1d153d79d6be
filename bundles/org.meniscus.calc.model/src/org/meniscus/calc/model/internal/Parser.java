package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meniscus.calc.model.internal.Expression.Link;
import org.meniscus.calc.model.internal.Expression.Literal;
import org.meniscus.calc.model.internal.Tokens.Kind;
import org.meniscus.calc.model.internal.Tokens.Token;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * Reads equations by recursive descent.
 *
 * <pre>
 * equation = name "=" sum
 * sum      = product {("+" | "-") product}
 * product  = signed {("*" | "/") signed}
 * signed   = ("+" | "-") signed | primary [raised] ["^" signed]
 * primary  = number [unit] | name | (name "(" arguments ")" | "(" sum ")") [unit]
 * </pre>
 */
final class Parser {
    static final int MOST_EQUATIONS = 500;
    static final int DEEPEST = 100;

    private static final int LONGEST_NAME = 100;

    private final Tokens tokens;
    private final Map<String, Expression.Name> names = new LinkedHashMap<>();
    private final Set<Unit> units = new LinkedHashSet<>();
    private int depth;

    private Parser(String text) {
        tokens = new Tokens(text);
    }

    static List<Equation> parse(String text) {
        return new Parser(text).equations();
    }

    private List<Equation> equations() {
        List<Equation> equations = new ArrayList<>();
        while (tokens.peek().kind() != Kind.END) {
            if (tokens.peek().kind() == Kind.BREAK) {
                tokens.take();
            } else if (equations.size() == MOST_EQUATIONS) {
                throw fault(MESSAGES.get("too-many-equations", MOST_EQUATIONS));
            } else {
                equations.add(equation());
            }
        }
        return List.copyOf(equations);
    }

    private Equation equation() {
        Token name = tokens.take();
        if (name.kind() != Kind.NAME || !tokens.skip("=")) {
            throw new EquationException(name.offset(), MESSAGES.get("no-result-name"));
        }
        names.clear();
        units.clear();
        Expression expression = sum();
        if (!atEnd()) {
            throw unexpected();
        }
        return new Equation(name.offset(), checked(name), expression, List.copyOf(names.values()), List.copyOf(units));
    }

    private Expression sum() {
        int start = tokens.peek().offset();
        List<Link> terms = new ArrayList<>(List.of(new Link(start, false, product())));
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            Token sign = tokens.take();
            terms.add(new Link(sign.offset(), sign.is("-"), product()));
        }
        return terms.size() == 1 ? terms.get(0).operand() : new Expression.Sum(start, List.copyOf(terms));
    }

    private Expression product() {
        int start = tokens.peek().offset();
        List<Link> factors = new ArrayList<>(List.of(new Link(start, false, signed())));
        while (tokens.peek().is("*") || tokens.peek().is("/")) {
            Token sign = tokens.take();
            factors.add(new Link(sign.offset(), sign.is("/"), signed()));
        }
        return factors.size() == 1 ? factors.get(0).operand() : new Expression.Product(start, List.copyOf(factors));
    }

    /** Every recursion passes through here. */
    private Expression signed() {
        if (depth++ > DEEPEST) {
            throw fault(MESSAGES.get("nested-too-deep", DEEPEST));
        }
        int start = tokens.peek().offset();
        Expression expression = tokens.skip("-") ? negated(start) : tokens.skip("+") ? signed() : power();
        depth--;
        return expression;
    }

    /** The sign of -5 [°C] belongs to the number: it is not the negative of 278.15 K. */
    private Expression negated(int start) {
        boolean number = tokens.peek().kind() == Kind.NUMBER;
        Expression operand = signed();
        return number && operand instanceof Literal literal
                ? new Literal(start, -literal.number(), literal.unit())
                : new Expression.Negation(start, operand);
    }

    private Expression power() {
        Expression base = primary();
        if (tokens.peek().kind() == Kind.RAISED) {
            base = new Expression.Power(base.offset(), base, literal(tokens.take(), Unit.ONE));
        }
        return tokens.skip("^") ? new Expression.Power(base.offset(), base, signed()) : base;
    }

    private Expression primary() {
        Token token = tokens.peek();
        if (token.kind() == Kind.NUMBER) {
            tokens.take();
            return literal(token, tokens.peek().kind() == Kind.UNIT ? attachedUnit() : Unit.ONE);
        }
        if (token.kind() == Kind.NAME) {
            tokens.take();
            if (tokens.peek().is("(")) {
                return withUnit(call(token));
            }
            Expression.Name name = new Expression.Name(token.offset(), checked(token));
            names.putIfAbsent(name.name(), name);
            return name;
        }
        if (tokens.skip("(")) {
            Expression inner = sum();
            close(token);
            return withUnit(inner);
        }
        throw token.kind() == Kind.UNIT ? unexpected() : fault(MESSAGES.get("operand-missing"));
    }

    private Expression call(Token name) {
        if (name.text().equals(Functions.NUMERICAL_VALUE)) {
            return numericalValue(name);
        }
        Functions.Function function = EquationException.at(name.offset(), () -> Functions.named(checked(name)));
        Token open = tokens.take();
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (tokens.skip(","));
        close(open);
        if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
            throw new EquationException(name.offset(), MESSAGES.get("argument-count", function.usage()));
        }
        return new Expression.Call(name.offset(), function, List.copyOf(arguments));
    }

    private Expression numericalValue(Token name) {
        Token open = tokens.take();
        Expression quantity = sum();
        if (!tokens.skip(",") || tokens.peek().kind() != Kind.UNIT) {
            throw fault(MESSAGES.get("unit-argument-missing"));
        }
        Unit unit = unit();
        close(open);
        return new Expression.NumericalValue(name.offset(), quantity, unit);
    }

    private Expression withUnit(Expression number) {
        return tokens.peek().kind() == Kind.UNIT
                ? new Expression.WithUnit(number.offset(), number, attachedUnit())
                : number;
    }

    private Unit attachedUnit() {
        Unit unit = unit();
        if (tokens.peek().is("^") || tokens.peek().kind() == Kind.RAISED) {
            throw fault(MESSAGES.get("power-after-unit"));
        }
        units.add(unit);
        return unit;
    }

    private Unit unit() {
        Token token = tokens.take();
        return EquationException.at(token.offset(), () -> Unit.of(token.text()));
    }

    private void close(Token open) {
        // Inside a bracket a line break is skipped, so the next equation's name and = may be what follows.
        Token next = tokens.peek();
        if (tokens.skip(")")) {
            return;
        }
        EquationException unexpected = unexpected();
        if (atEnd() || next.kind() == Kind.NAME && startsEquation()) {
            throw new EquationException(open.offset(), MESSAGES.get("bracket-not-closed"));
        }
        throw unexpected;
    }

    private boolean startsEquation() {
        tokens.take();
        return tokens.peek().is("=");
    }

    private boolean atEnd() {
        return tokens.peek().kind() == Kind.BREAK || tokens.peek().kind() == Kind.END;
    }

    private EquationException unexpected() {
        Token token = tokens.peek();
        if (token.kind() == Kind.UNIT) {
            return fault(MESSAGES.get("misplaced-unit"));
        }
        return fault(
                switch (token.text()) {
                    case ")" -> MESSAGES.get("bracket-not-opened");
                    case "," -> MESSAGES.get("misplaced-comma");
                    case "=" -> MESSAGES.get("second-equals");
                    default -> MESSAGES.get("operator-missing");
                });
    }

    private EquationException fault(Message message) {
        return new EquationException(tokens.peek().offset(), message);
    }

    private static Literal literal(Token token, Unit unit) {
        double number = Double.parseDouble(token.text());
        if (Double.isInfinite(number)) {
            throw new EquationException(token.offset(), MESSAGES.get("number-too-large"));
        }
        return new Literal(token.offset(), number, unit);
    }

    private static String checked(Token name) {
        if (name.text().length() > LONGEST_NAME) {
            throw new EquationException(name.offset(), MESSAGES.get("name-too-long", LONGEST_NAME));
        }
        return name.text();
    }
}
