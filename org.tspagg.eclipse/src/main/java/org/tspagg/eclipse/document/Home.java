package org.tspagg.eclipse.document;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Where a document lives: its URI for the server, and the place that shows its problems. */
public final class Home {
  final String uri;
  final Consumer<List<Problem>> problems;

  private Home(String uri, Consumer<List<Problem>> problems) {
    this.uri = uri;
    this.problems = problems;
  }

  /** One spelling for each file, whichever part of Eclipse named it. */
  public static String uriOf(URI location) {
    boolean isLocal = "file".equals(location.getScheme()) && location.getAuthority() == null;
    return (isLocal ? Path.of(URI.create(location.toASCIIString())).toUri() : location).toString();
  }

  static Home of(IDocument document) {
    var buffers = FileBuffers.getTextFileBufferManager();
    ITextFileBuffer buffer = buffers.getTextFileBuffer(document);
    if (buffer == null || buffer.getFileStore() == null) {
      // A revision from the history, say.
      return new Home("untitled:" + UUID.randomUUID() + ".dio", problems -> {});
    }
    URI location = buffer.getFileStore().toURI();
    IPath path = buffer.getLocation();
    if (path != null && buffer.equals(buffers.getTextFileBuffer(path, LocationKind.IFILE))) {
      var file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
      if (file.exists()) {
        return new Home(uriOf(location), new ProblemMarkers(file, Map.of())::show);
      }
    }
    Consumer<List<Problem>> problems =
        ProblemMarkers.outsideWorkspace(IPath.fromOSString(location.getPath()))::show;
    if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension annotations) {
      problems = problems.andThen(new ProblemAnnotations(annotations)::show);
    }
    return new Home(uriOf(location), problems);
  }
}
