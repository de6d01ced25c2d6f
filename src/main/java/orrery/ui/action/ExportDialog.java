package orrery.ui.action;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import orrery.io.export.Export;
import orrery.io.export.ExportFormat;
import orrery.io.export.ShownView;
import orrery.ui.common.Dialogs;
import orrery.ui.common.FilePicker;
import orrery.ui.export.ExportChoices;
import orrery.ui.export.ExportPane;
import orrery.ui.export.ExportScope;
import orrery.ui.model.Workbench;
import orrery.ui.model.view.PaneVisibility;
import orrery.ui.view.Viewport;

/** Asks for a format and its options, then writes what the view shows. */
final class ExportDialog {
  private final ActionContext context;
  private ExportChoices lastChoices = new ExportChoices();

  ExportDialog(ActionContext context) {
    this.context = context;
  }

  void show() {
    Workbench workbench = context.workbench();
    Export export = workbench.sceneUpdater().export(this::shownView);
    ExportScope scope =
        new ExportScope(
            workbench.runs().shown().size(),
            workbench.cameraState().autoFit().get(),
            workbench.gallery().shown().get(),
            workbench.panes().side().get() == PaneVisibility.Side.EDITOR);
    ExportChoices choices = lastChoices.copy();
    ExportPane pane = new ExportPane(choices, export, scope);
    ButtonType accept = Dialogs.accept("Export…");
    Dialog<ButtonType> dialog =
        Dialogs.create(context.window(), "Export", pane, accept, ButtonType.CANCEL);
    dialog.getDialogPane().lookupButton(accept).disableProperty().bind(pane.refused());
    dialog.setResultConverter(pressed -> pressed);
    boolean accepted = dialog.showAndWait().filter(accept::equals).isPresent();
    pane.close();
    lastChoices = choices.copy();
    if (accepted) {
      write(choices.applyTo(export), choices.format());
    }
  }

  private ShownView shownView(int index) {
    Viewport view = context.viewport().linked(index);
    // A view that the gallery has always hidden has no size yet.
    boolean laidOut = view.getWidth() >= 1 && view.getHeight() >= 1;
    return new ShownView(
        view.getCamera(),
        laidOut ? view.getWidth() : view.getPrefWidth(),
        laidOut ? view.getHeight() : view.getPrefHeight(),
        view.autoFitProperty().get());
  }

  private void write(Export export, ExportFormat format) {
    String name = context.workbench().graph().get().name() + "." + format.extensions().get(0);
    FilePicker.save(
            context.window(),
            "Export",
            name,
            List.of(FilePicker.filter(format.title(), format.extensions())))
        .ifPresent(file -> ExportWriting.start(context, export, file, () -> {}));
  }
}
