package org.tspagg.solver.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An installed glpk-java: its jar, and the folder of its native library. */
public record GlpkBinding(Path jar, Path libraryFolder) {
  /** Names the folders to look in, as a path list, in place of the usual ones. */
  public static final String SETTING = "DIO_GLPK";

  private static final String LIBRARY = "{libglpk_java.so,libglpk_java.dylib,glpk_*_java.dll}";

  public static Optional<GlpkBinding> find(Map<String, String> environment) {
    String setting = environment.getOrDefault(SETTING, "");
    List<Path> folders = setting.isBlank() ? usualFolders(environment) : pathList(setting);
    return first(folders, "glpk-java.jar")
        .flatMap(
            jar ->
                first(folders, LIBRARY)
                    .map(library -> new GlpkBinding(jar, library.resolveSibling("."))));
  }

  private static List<Path> usualFolders(Map<String, String> environment) {
    List<Path> folders = new ArrayList<>();
    if (File.separatorChar == '\\') {
      List<Path> homes = new ArrayList<>(pathList(environment.getOrDefault("GLPK_HOME", "")));
      String programs = environment.getOrDefault("ProgramFiles", "C:\\Program Files");
      for (Path parent : List.of(Path.of(programs, "GLPK"), Path.of(programs), Path.of("C:\\"))) {
        homes.addAll(matches(parent, "{glpk,winglpk}*"));
      }
      homes.forEach(home -> folders.add(home.resolve("w64")));
      folders.addAll(pathList(environment.getOrDefault("PATH", "")));
      return folders;
    }
    for (Path prefix : List.of(Path.of("/usr"), Path.of("/usr/local"))) {
      matches(prefix.resolve("lib"), "*-linux-*").forEach(abi -> folders.add(abi.resolve("jni")));
      for (String folder : List.of("share/java", "lib/jni", "lib64/jni", "lib64", "lib")) {
        folders.add(prefix.resolve(folder));
      }
    }
    return folders;
  }

  private static List<Path> pathList(String list) {
    try {
      return Arrays.stream(list.split(File.pathSeparator))
          .filter(entry -> !entry.isBlank())
          .map(entry -> Path.of(entry.replace("\"", "")).toAbsolutePath())
          .toList();
    } catch (InvalidPathException notAPath) {
      return List.of();
    }
  }

  private static Optional<Path> first(List<Path> folders, String glob) {
    return folders.stream().flatMap(folder -> matches(folder, glob).stream()).findFirst();
  }

  /** The highest version first. */
  private static List<Path> matches(Path folder, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, glob)) {
      entries.forEach(found::add);
    } catch (IOException unreadable) {
      return List.of();
    }
    found.sort(Comparator.reverseOrder());
    return found;
  }
}
