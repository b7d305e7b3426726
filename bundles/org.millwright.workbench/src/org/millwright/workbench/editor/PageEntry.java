package org.millwright.workbench.editor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.millwright.workbench.api.EditorPage;
import org.millwright.workbench.api.OpenStudy;
import org.millwright.workbench.api.PageProvider;
import org.millwright.workbench.ui.EmptyState;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Widgets;

/** One page that an extension offers for a study. One that fails says so, and spares the others. */
record PageEntry(IConfigurationElement element, String title, PageProvider provider) {
  /** Returns those of a study, in the order of their tabs. */
  static List<PageEntry> of(OpenStudy study) {
    return Arrays.stream(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.millwright.workbench.pages"))
        .filter(
            element ->
                element.getAttribute("kind") == null
                    || element.getAttribute("kind").equals(study.schema().kind()))
        .flatMap(element -> offer(element, study).stream())
        .sorted(Comparator.comparingInt(PageEntry::rank).thenComparing(PageEntry::id))
        .toList();
  }

  String id() {
    return Objects.toString(element.getAttribute("id"), title);
  }

  Image icon() {
    return Optional.ofNullable(element.getAttribute("icon"))
        .flatMap(path -> ResourceLocator.locate(element.getContributor().getName(), path))
        .map(Icon::load)
        .orElseGet(Icon.STUDY::image);
  }

  EditorPage create(Composite parent, OpenStudy study) {
    try {
      return Objects.requireNonNull(provider.create(parent, study));
    } catch (RuntimeException | LinkageError e) {
      Widgets.clear(parent);
      return excuse(element, e).create(parent, study);
    }
  }

  private int rank() {
    String rank = Objects.toString(element.getAttribute("rank"), "");
    return rank.matches("\\d{1,9}") ? Integer.parseInt(rank) : Integer.MAX_VALUE;
  }

  private static Optional<PageEntry> offer(IConfigurationElement element, OpenStudy study) {
    String label =
        Objects.toString(element.getAttribute("label"), element.getContributor().getName());
    try {
      PageProvider provider = (PageProvider) element.createExecutableExtension("class");
      return provider.title(study, label).map(title -> new PageEntry(element, title, provider));
    } catch (CoreException | RuntimeException | LinkageError e) {
      return Optional.of(new PageEntry(element, label, excuse(element, e)));
    }
  }

  private static PageProvider excuse(IConfigurationElement element, Throwable failure) {
    String blame = NLS.bind(Nls.plugInFailedTo, element.getContributor().getName(), failure);
    ILog.get().error(blame, failure);
    return (parent, study) -> {
      new EmptyState(parent, Icon.WARNING)
          .replace(
              Widgets.page(parent), Nls.thisPageCannotBe, NLS.bind(Nls.studyIsUnharmed, blame));
      return parent::setFocus;
    };
  }
}
