package org.tspagg.eclipse.tests.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.tspagg.eclipse.tests.Waiting;

/** The screen and the keyboard, as a user has them. */
final class Desktop {
  private static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();
  private static final int LOOKS_BEFORE_ASKING_AGAIN = 40;

  interface Action {
    void run() throws Exception;
  }

  private Desktop() {}

  /** Asks the UI thread, and fails if that is blocked. */
  static <T> T get(Callable<T> question) {
    FutureTask<T> answer = new FutureTask<>(question);
    DISPLAY.asyncExec(answer);
    try {
      return answer.get(50, TimeUnit.SECONDS);
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }

  static void run(Action action) {
    get(
        () -> {
          action.run();
          return true;
        });
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static IViewPart view(String id) {
    return get(() -> page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
  }

  static void tidy() {
    run(() -> popups().toList().forEach(Shell::close));
    run(
        () -> {
          page().closeAllEditors(false);
          window().setBounds(DISPLAY.getBounds());
        });
  }

  static void press(String keys) {
    execute("xdotool", "key", keys);
  }

  static void type(String text) {
    execute("xdotool", "type", text);
  }

  static void execute(String... command) {
    try {
      assertThat(new ProcessBuilder(command).inheritIO().start().waitFor()).isZero();
    } catch (IOException | InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }

  /** There is no window manager to hand the keyboard to a window. */
  static void focus(Control control) {
    Waiting.until(
        "a control has the keyboard",
        () ->
            get(
                () -> {
                  boolean isDone =
                      control.getShell().equals(DISPLAY.getActiveShell())
                          && control.isFocusControl();
                  if (!isDone) {
                    control.getShell().forceActive();
                    control.setFocus();
                  }
                  return isDone;
                }));
  }

  /** On the UI thread. */
  static <T> Stream<T> inside(Control parent, Class<T> type) {
    Stream<T> own = type.isInstance(parent) ? Stream.of(type.cast(parent)) : Stream.empty();
    return parent instanceof Composite composite
        ? Stream.concat(
            own, Stream.of(composite.getChildren()).flatMap(child -> inside(child, type)))
        : own;
  }

  /** On the UI thread. */
  static <T> Stream<T> inPopups(Class<T> type) {
    return popups().flatMap(shell -> inside(shell, type));
  }

  /** Waits until a pop-up list has a row that starts so, and returns all its rows. */
  static List<String> awaitProposal(String start) {
    return Waiting.until(
        "a list offers " + start,
        () ->
            get(
                () ->
                    inPopups(Table.class)
                        .flatMap(table -> Stream.of(table.getItems()))
                        .map(TableItem::getText)
                        .toList()),
        rows -> rows.stream().anyMatch(row -> row.startsWith(start)));
  }

  static void choose(String start) {
    awaitProposal(start).stream()
        .takeWhile(row -> !row.startsWith(start))
        .forEach(row -> press("Down"));
    press("Return");
  }

  static void awaitPopupSaying(String words) {
    Waiting.until("a pop-up says " + words, Desktop::popupText, text -> text.contains(words));
  }

  /** A hover closes at any stray change of focus, so this asks again, ever more slowly. */
  static void askUntilPopupSays(String words, Action question) {
    AtomicInteger looks = new AtomicInteger();
    Waiting.until(
        "a pop-up says " + words,
        () -> {
          int look = looks.getAndIncrement();
          if (look % LOOKS_BEFORE_ASKING_AGAIN == 0
              && Integer.bitCount(look / LOOKS_BEFORE_ASKING_AGAIN) <= 1) {
            question.run();
          }
          return popupText();
        },
        text -> text.contains(words));
  }

  private static String popupText() {
    return get(
        () ->
            Stream.concat(
                    inPopups(StyledText.class).map(StyledText::getText),
                    inPopups(Label.class).map(Label::getText))
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " "));
  }

  static ImageData picture() {
    return get(
        () -> {
          DISPLAY.update();
          Image image = new Image(DISPLAY, DISPLAY.getBounds().width, DISPLAY.getBounds().height);
          GC screen = new GC(DISPLAY);
          screen.copyArea(image, 0, 0);
          screen.dispose();
          ImageData pixels = image.getImageData();
          image.dispose();
          return pixels;
        });
  }

  static void screenshot(String name) {
    ImageLoader file = new ImageLoader();
    file.data = new ImageData[] {picture()};
    run(
        () -> {
          var folder = Files.createDirectories(Scenario.WORK.resolve("screenshots"));
          file.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        });
  }

  private static Stream<Shell> popups() {
    return Stream.of(DISPLAY.getShells())
        .filter(shell -> shell.isVisible() && !shell.equals(window()))
        .filter(shell -> !shell.getText().contains("limbo"));
  }
}
