package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tspagg.eclipse.tests.Waiting;

/** A file open in whichever editor Eclipse chooses for it. */
record Editor(ITextEditor part) {
  static IFile save(String name, String text) throws CoreException, IOException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Models");
    if (!project.exists()) {
      project.create(null);
      project.open(null);
    }
    IFile file = project.getFile(name);
    Files.writeString(Path.of(file.getLocationURI()), text);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }

  static Editor open(String name, String text) throws CoreException, IOException {
    IFile file = save(name, text);
    return new Editor((ITextEditor) Desktop.get(() -> IDE.openEditor(Desktop.page(), file)));
  }

  static Editor openOutsideWorkspace(String name, String text) throws IOException {
    Path folder =
        Files.createDirectories(Scenario.WORK.resolve(Scenarios.OUTSIDE).resolve("ailleurs é #1"));
    var store =
        EFS.getLocalFileSystem().getStore(Files.writeString(folder.resolve(name), text).toUri());
    return new Editor(
        (ITextEditor) Desktop.get(() -> IDE.openEditorOnFileStore(Desktop.page(), store)));
  }

  /** The errors that the Problems view has to show. */
  static List<String> errors() throws CoreException {
    return Stream.of(
            ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .toList();
  }

  static void awaitError(String words) {
    Waiting.until(
        "an error says " + words,
        Editor::errors,
        errors -> errors.stream().anyMatch(error -> error.contains(words)));
  }

  static void awaitNoError() {
    Waiting.until("no error is left", Editor::errors, List::isEmpty);
  }

  IDocument document() {
    return part.getDocumentProvider().getDocument(part.getEditorInput());
  }

  StyledText widget() {
    return Desktop.get(() -> (StyledText) part.getAdapter(Control.class));
  }

  String text() {
    return Desktop.get(() -> document().get());
  }

  String awaitText(Predicate<String> wanted) {
    return Waiting.until("the text changes", this::text, wanted);
  }

  /** Selects the last place with these words, and gives the editor the keyboard. */
  void select(String words) {
    select(text().lastIndexOf(words), words.length());
  }

  void select(int offset, int length) {
    assertThat(offset).isNotNegative();
    Desktop.run(() -> Desktop.page().activate(part));
    Desktop.focus(widget());
    Desktop.run(() -> part.selectAndReveal(offset, length));
  }

  ITextSelection selection() {
    return Desktop.get(() -> (ITextSelection) part.getSelectionProvider().getSelection());
  }

  /** The stretches of text that are underlined as errors. */
  List<String> underlined() {
    return Desktop.get(
        () -> {
          var model = part.getDocumentProvider().getAnnotationModel(part.getEditorInput());
          List<String> stretches = new ArrayList<>();
          for (var all = model.getAnnotationIterator(); all.hasNext(); ) {
            var annotation = all.next();
            var place = model.getPosition(annotation);
            if (annotation.getType().endsWith(".error") && place != null) {
              stretches.add(document().get(place.offset, place.length));
            }
          }
          return stretches;
        });
  }
}
