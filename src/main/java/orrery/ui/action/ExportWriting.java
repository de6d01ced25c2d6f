package orrery.ui.action;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import orrery.io.export.Export;
import orrery.io.export.Exports;
import orrery.io.graph.input.ReadNote;
import orrery.ui.common.Dialogs;

/** Writes an export in the background, then shows the notes on it if there are any. */
final class ExportWriting {
  private ExportWriting() {}

  static void start(ActionContext context, Export export, Path file, Runnable then) {
    AtomicReference<List<ReadNote>> notes = new AtomicReference<>(List.of());
    context
        .workbench()
        .status()
        .writeWithProgress(
            file,
            listener -> notes.set(Exports.write(export.withProgress(listener), file)),
            () -> {
              List<String> lines = ReadNote.plain(Objects.requireNonNull(notes.get()));
              if (!lines.isEmpty()) {
                Dialogs.showMessage(
                    context.window(), "Saved " + file.getFileName(), String.join("\n\n", lines));
              }
              then.run();
            });
  }
}
