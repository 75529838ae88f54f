package org.tspagg.eclipse;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.ui.plugin.AbstractUIPlugin;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.tspagg.eclipse.server.Server;
import org.tspagg.eclipse.settings.Settings;

/** Owns the language server, which starts on first use and ends with the workbench. */
public final class DioPlugin extends AbstractUIPlugin {
  public static final String ID = "org.tspagg.eclipse";

  private static volatile @Nullable DioPlugin instance;

  private final Server server = new Server(this::serverCommand);

  public static DioPlugin get() {
    return requireNonNull(instance);
  }

  public static Server server() {
    return get().server;
  }

  @Override
  public void start(BundleContext context) throws Exception {
    super.start(context);
    instance = this;
    getPreferenceStore()
        .addPropertyChangeListener(
            change -> {
              if (Settings.needsRestart(change.getProperty())) {
                server.restart();
              }
            });
  }

  @Override
  public void stop(BundleContext context) throws Exception {
    server.stop();
    super.stop(context);
  }

  private ProcessBuilder serverCommand() throws IOException {
    // The path of a bundle's file URL is not escaped, so it is no valid URI.
    String jar = FileLocator.toFileURL(getBundle().getEntry("server/dio.jar")).getPath();
    Path log = getStateLocation().append("server.log").toFile().toPath();
    return Settings.serverCommand(new File(jar).toPath()).redirectError(log.toFile());
  }
}
