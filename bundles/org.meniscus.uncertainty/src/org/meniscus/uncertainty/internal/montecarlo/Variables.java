package org.meniscus.uncertainty.internal.montecarlo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.internal.Ensemble;
import org.meniscus.uncertainty.internal.Identity;
import org.meniscus.uncertainty.message.Message;

/** The random variables behind a model's inputs. Each is drawn once per trial, however many terms stand for it. */
final class Variables {
    private static final class Variable {
        final String name;
        final Term term;
        Marginal marginal;
        Ensemble.@Nullable Member member;

        @Nullable
        Signal draws;

        Optional<Message> note = Optional.empty();

        Variable(String name, Term term) {
            this.name = name;
            this.term = term;
            marginal = Marginal.of(term);
        }

        int index() {
            return Objects.requireNonNull(member).index();
        }

        Signal draws() {
            Signal known = draws;
            Signal signal = known == null ? marginal.draw() : known;
            draws = signal;
            return signal;
        }
    }

    private final Map<Identity, Variable> variables = new LinkedHashMap<>();
    private final Function<Term, Effect> effects;

    Variables(List<Input> inputs, Function<Term, Effect> effects) {
        this.effects = effects;
        Map<Ensemble, List<Variable>> ensembles = new LinkedHashMap<>();
        for (Input input : inputs) {
            for (Term term : uncertainTerms(input)) {
                Effect effect = effects.apply(term);
                Variable variable =
                        variables.computeIfAbsent(effect.identity(), key -> new Variable(input.name(), term));
                Ensemble.Member member = effect.member();
                if (member != null && variable.member == null) {
                    variable.member = member;
                    ensembles
                            .computeIfAbsent(member.ensemble(), key -> new ArrayList<>())
                            .add(variable);
                }
            }
        }
        ensembles.forEach(Variables::correlate);
    }

    /** The input's value in each trial, or null if it is exact. */
    @Nullable
    Signal draw(Input input) {
        Signal sum = null;
        for (Term term : uncertainTerms(input)) {
            Variable variable = variable(term);
            double size = term.sign() * term.standardUncertainty() * variable.marginal.scale();
            sum = sum == null
                    ? Arithmetic.affine(variable.draws(), size, input.value())
                    : Arithmetic.addScaled(sum, size, variable.draws());
        }
        return sum;
    }

    boolean hasVariance(Input input) {
        for (Term term : uncertainTerms(input)) {
            if (!variable(term).marginal.hasVariance()) {
                return false;
            }
        }
        return true;
    }

    /** Sentences on the input's correlations that could not be reached. */
    List<Message> notes(Input input) {
        List<Message> notes = new ArrayList<>();
        for (Term term : uncertainTerms(input)) {
            variable(term).note.ifPresent(notes::add);
        }
        return notes;
    }

    private Variable variable(Term term) {
        return variables.get(effects.apply(term).identity());
    }

    private static List<Term> uncertainTerms(Input input) {
        List<Term> terms = new ArrayList<>(input.terms());
        terms.removeIf(term -> term.standardUncertainty() == 0);
        return terms;
    }

    private static void correlate(Ensemble ensemble, List<Variable> members) {
        members.sort(Comparator.comparingInt(Variable::index));
        double[][] matrix = new double[members.size()][members.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = ensemble.correlation(
                        members.get(i).index(), members.get(j).index());
            }
        }
        List<Signal> draws;
        if (ensemble.isJoint() && members.stream().noneMatch(member -> member.marginal.hasLimits())) {
            Marginal t = Marginal.t(members.get(0).term.degreesOfFreedom());
            members.forEach(member -> member.marginal = t);
            draws = Copula.multivariate(t, matrix);
        } else {
            Copula copula =
                    new Copula(members.stream().map(member -> member.marginal).toList(), matrix);
            Optional<Message> note =
                    copula.shortfall(members.stream().map(member -> member.name).toList());
            members.forEach(member -> member.note = note);
            draws = copula.draw();
        }
        for (int i = 0; i < matrix.length; i++) {
            members.get(i).draws = draws.get(i);
        }
    }
}
