package org.meniscus.workbench.internal;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.WindowPreferences;

/** The system's dialogs. They start in the folder that was used last. */
final class NativeDialogs implements Dialogs {
    private static final String FOLDER = "folder";

    private final Supplier<Shell> parent;
    private final WindowPreferences memory;

    NativeDialogs(Supplier<Shell> parent, WindowPreferences memory) {
        this.memory = memory;
        this.parent = parent;
    }

    @Override
    public Optional<Path> open(String title, List<FileType> types) {
        return ask(dialog(SWT.OPEN, title, types));
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, List<FileType> types) {
        FileDialog dialog = dialog(SWT.SAVE, title, types);
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        Optional<Path> chosen = ask(dialog);
        if (chosen.isEmpty()) {
            return chosen;
        }
        // GTK leaves the name as it is when another type is chosen, and adds no extension.
        String suggested = suggestedName.replaceFirst(".*\\.", ".");
        String name = chosen.get().toString();
        if (dialog.getFilterIndex() > 0 && name.endsWith(suggested)) {
            name = name.substring(0, name.length() - suggested.length());
        } else if (String.valueOf(chosen.get().getFileName()).matches(".*\\.\\p{Alpha}\\w*")) {
            return chosen;
        }
        String pattern = types.get(Math.max(0, dialog.getFilterIndex())).patterns();
        Path completed = Path.of(name + pattern.substring(1).replaceFirst(";.*", ""));
        boolean agreed = !Files.exists(completed) || confirm(completed + " exists already. Replace it?", "Replace");
        return agreed ? Optional.of(completed) : Optional.empty();
    }

    @Override
    public boolean confirm(String question, String action) {
        MessageBox box = box(SWT.ICON_QUESTION | SWT.OK | SWT.CANCEL, question);
        box.setButtonLabels(Map.of(SWT.OK, action));
        return box.open() == SWT.OK;
    }

    @Override
    public OptionalInt choose(String question, String first, String second) {
        MessageBox box = box(SWT.ICON_QUESTION | SWT.YES | SWT.NO | SWT.CANCEL, question);
        box.setButtonLabels(Map.of(SWT.YES, first, SWT.NO, second));
        int answer = List.of(SWT.YES, SWT.NO).indexOf(box.open());
        return answer < 0 ? OptionalInt.empty() : OptionalInt.of(answer);
    }

    @Override
    public void show(Path file) {
        if (!Program.launch(file.toAbsolutePath().toString())) {
            complain(MESSAGES.get("no-program", file.toAbsolutePath()));
        }
    }

    @Override
    public void complain(String message) {
        box(SWT.ICON_ERROR | SWT.OK, message).open();
    }

    private MessageBox box(int style, String message) {
        MessageBox box = new MessageBox(parent.get(), style);
        box.setText("Meniscus");
        box.setMessage(message);
        return box;
    }

    private FileDialog dialog(int style, String title, List<FileType> types) {
        FileDialog dialog = new FileDialog(parent.get(), style);
        dialog.setText(title);
        dialog.setFilterPath(memory.get(FOLDER).isEmpty() ? System.getProperty("user.dir") : memory.get(FOLDER));
        dialog.setFilterNames(types.stream().map(FileType::title).toArray(String[]::new));
        dialog.setFilterExtensions(types.stream().map(FileType::patterns).toArray(String[]::new));
        return dialog;
    }

    private Optional<Path> ask(FileDialog dialog) {
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        memory.put(FOLDER, dialog.getFilterPath());
        return Optional.of(Path.of(chosen));
    }
}
