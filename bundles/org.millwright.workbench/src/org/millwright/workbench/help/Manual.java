package org.millwright.workbench.help;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.program.Program;
import org.millwright.model.file.UserFiles;
import org.millwright.model.problem.BadInputException;
import org.millwright.workbench.session.Folders;
import org.millwright.workbench.ui.Messages;
import org.osgi.framework.FrameworkUtil;

/** Turns the Markdown pages that ship with the product into web pages, for the system's browser. */
public final class Manual {
  private static final String FIRST_PAGE = "start";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final Pattern PAGE_LINK = Pattern.compile("([\\w-]+)\\.md(#.*)?");
  private static final String PAGE =
      """
      <!DOCTYPE html>\
      <html lang="en"><meta charset="utf-8"><title>Millwright: %s</title>\
      <style>\
      body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; margin: 2em; display: flex; gap: 3em }\
      nav { position: sticky; top: 2em; align-self: start; white-space: nowrap }\
      nav a { display: block; padding: .2em 0; text-decoration: none }\
      main { max-width: 58em; min-width: 0 } h1 { margin-top: 0 } a { color: #0072b2 } img { max-width: 100%% }\
      table { border-collapse: collapse } th, td { text-align: left; vertical-align: top; padding: .3em 1em .3em 0; border-bottom: 1px solid #e4e7eb }\
      pre { background: #f5f7fa; padding: 1em; white-space: pre-wrap }\
      </style>\
      <nav>%s</nav><main>%s</main></html>\
      """;

  private record Page(String name, String text) {
    String title() {
      return text.lines().findFirst().orElse(name).replaceFirst("^# ", "");
    }
  }

  private Manual() {}

  /** Shows the first page. */
  public static void show() {
    Messages.attempt(
        Nls.manualCannotBeShown,
        () -> {
          Path first =
              write(
                  Folders.examples().resolveSibling("docs"),
                  Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class))
                      .toPath()
                      .resolve("manual"));
          if (!Program.launch(first.toString())) {
            Messages.refuse(Nls.noBrowserIsSet, NLS.bind(Nls.openWithOne, first));
          }
        });
  }

  /** Writes a web page for each Markdown file of a folder, and returns the one to start from. */
  public static Path write(Path sources, Path folder) throws BadInputException {
    List<Page> pages = read(sources);
    String menu =
        pages.stream()
            .map(page -> NLS.bind(Nls.hrefHtmlNamed, page.name(), page.title()) + "</a>")
            .collect(Collectors.joining());
    for (Page page : pages) {
      Node document = Parser.builder().extensions(EXTENSIONS).build().parse(page.text());
      relink(document, sources);
      String html =
          String.format(
              Locale.ROOT,
              PAGE,
              page.title(),
              menu,
              HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document));
      UserFiles.write(
          folder.resolve(page.name() + ".html"),
          out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
    }
    return folder.resolve(FIRST_PAGE + ".html");
  }

  private static List<Page> read(Path sources) throws BadInputException {
    List<Page> pages = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(sources, "*.md")) {
      for (Path file : files) {
        pages.add(
            new Page(
                String.valueOf(file.getFileName()).replace(".md", ""), Files.readString(file)));
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(sources, e);
    }
    pages.sort(
        Comparator.comparing((Page page) -> !page.name().equals(FIRST_PAGE))
            .thenComparing(Page::name));
    return pages;
  }

  /** Pages lead to each other; pictures and other files stay where they are. */
  private static void relink(Node parent, Path sources) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Image image) {
        image.setDestination(sources.toUri().resolve(image.getDestination()).toString());
      } else if (node instanceof Link link && !link.getDestination().startsWith("#")) {
        Matcher page = PAGE_LINK.matcher(link.getDestination());
        link.setDestination(
            page.matches()
                ? page.replaceFirst("$1.html$2")
                : sources.toUri().resolve(link.getDestination()).toString());
      }
      relink(node, sources);
    }
  }
}
