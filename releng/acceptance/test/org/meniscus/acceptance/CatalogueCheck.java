package org.meniscus.acceptance;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Parses one bundle's sources, and compares the messages that they make with the bundle's catalogue. */
final class CatalogueCheck extends TreeScanner<Void, Boolean> {
    private static final Set<String> PROBLEMS = Set.of(
            "InputException",
            "InvalidValueException",
            "PluginException",
            "StoreException",
            "InstrumentException",
            "EquationException");
    /** The methods whose last argument is shown as a problem or a warning. */
    private static final Set<String> TELLING = Set.of("problem", "warn", "refused", "none", "plain", "complain");
    /** What table readers call the sheet that takes their notes. */
    private static final Set<String> SHEETS = Set.of("sheet", "grid", "table");

    private static final Pattern WORDS =
            Pattern.compile("\\p{L}{2}[.?]$|\\p{L}{2}[.,:]? \\S|(?<!-)\\b\\p{L}{2,} $|^\\W* \\p{L}{2}");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final List<String> faults = new ArrayList<>();
    private final Map<String, Integer> argumentCounts = new TreeMap<>();
    private final Set<String> used = new HashSet<>();
    private String catalogue = "";
    private CompilationUnitTree source;
    private SourcePositions positions;

    private CatalogueCheck() {}

    static List<String> faults(Path sources) throws IOException {
        CatalogueCheck check = new CatalogueCheck();
        for (Path file : files(sources.resolve("messages"), ".properties")) {
            check.readCatalogue(file);
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, null, null, files.getJavaFileObjectsFromPaths(files(sources, ".java")));
            check.positions = Trees.instance(task).getSourcePositions();
            for (CompilationUnitTree source : task.parse()) {
                check.source = source;
                check.scan(source, false);
            }
        }
        check.argumentCounts.keySet().stream()
                .filter(key -> !check.used.contains(key))
                .forEach(key -> check.faults.add(check.catalogue + ": " + key + " is not used"));
        return check.faults;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    /** Properties would hide a key that stands twice, so the lines are read here. */
    private void readCatalogue(Path file) throws IOException {
        catalogue = file.getFileName().toString();
        for (String line : Files.readString(file).replace("\\\n", "").split("\n")) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String key = line.split("=", 2)[0].strip();
            BitSet arguments = new BitSet();
            ARGUMENT.matcher(line).results().forEach(each -> arguments.set(Integer.parseInt(each.group(1))));
            if (argumentCounts.put(key, arguments.length()) != null) {
                faults.add(catalogue + ": " + key + " stands twice");
            }
            if (arguments.cardinality() != arguments.length()) {
                faults.add(catalogue + ": " + key + " skips an argument");
            }
        }
    }

    @Override
    public Void visitNewClass(NewClassTree call, Boolean inMessage) {
        if (PROBLEMS.contains(call.getIdentifier().toString())) {
            return scan(call.getArguments(), true);
        }
        return super.visitNewClass(call, inMessage);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Boolean inMessage) {
        ExpressionTree method = call.getMethodSelect();
        String owner = method instanceof MemberSelectTree member ? lastName(member.getExpression()) : "";
        String name = lastName(method);
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (owner.equals("MESSAGES")) {
            checkKey(arguments.get(0), name.equals("code") ? -1 : arguments.size() - 1);
            return scan(arguments.subList(1, arguments.size()), true);
        }
        if (owner.equals("MessageCatalogue") && !catalogue.equals(text(arguments.get(1)) + ".properties")) {
            fault(call, "the catalogue has another name");
        }
        if (inMessage && name.equals("getMessage")) {
            fault(call, "pass the problem on with Message.of");
        }
        scan(method, inMessage);
        for (int i = 0; i < arguments.size(); i++) {
            scan(arguments.get(i), inMessage || tells(owner, name) && i == arguments.size() - 1);
        }
        return null;
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Boolean inMessage) {
        if (inMessage && WORDS.matcher(text(literal)).find()) {
            fault(literal, "move \"" + text(literal) + "\" into the catalogue");
        }
        return null;
    }

    /** @param given the number of arguments; negative where only the code is asked for */
    private void checkKey(ExpressionTree expression, int given) {
        if (expression instanceof ConditionalExpressionTree choice) {
            checkKey(choice.getTrueExpression(), given);
            checkKey(choice.getFalseExpression(), given);
            return;
        }
        String key = text(expression);
        used.add(key);
        if (key.isEmpty()) {
            fault(expression, "the key must be a literal");
        } else if (!argumentCounts.containsKey(key)) {
            fault(expression, "the catalogue lacks " + key);
        } else if (given >= 0 && given != argumentCounts.get(key)) {
            fault(expression, key + " takes " + argumentCounts.get(key) + " arguments, not " + given);
        }
    }

    private static boolean tells(String owner, String method) {
        return TELLING.contains(method) || method.equals("note") && SHEETS.contains(owner);
    }

    private static String lastName(ExpressionTree expression) {
        return expression instanceof MemberSelectTree member
                ? member.getIdentifier().toString()
                : expression.getKind() == Tree.Kind.IDENTIFIER ? expression.toString() : "";
    }

    private static String text(ExpressionTree expression) {
        return expression instanceof LiteralTree literal && literal.getValue() instanceof String text ? text : "";
    }

    private void fault(Tree at, String fault) {
        long line = source.getLineMap().getLineNumber(positions.getStartPosition(source, at));
        faults.add(Path.of(source.getSourceFile().toUri()).getFileName() + ":" + line + ": " + fault);
    }
}
