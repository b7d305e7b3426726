package org.millwright.codegen;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates the Java code of each {@code model/*.genmodel} in a bundle, with no workspace. */
public final class GenerateModel {
  private GenerateModel() {}

  /** Takes the bundle's folder. The metamodels that it extends are in the project's bundles. */
  public static void main(String[] arguments) throws IOException {
    // In a parallel build, one module would close a cached jar that another is still reading.
    URLConnection.setDefaultUseCaches("jar", false);
    Path bundle = Path.of(arguments[0]).toAbsolutePath();
    mapPlatformResources(bundle.resolve("../../bundles").normalize());
    mapPlatformResources(bundle.resolve("..").normalize());
    // EMF merges into what it finds, which would keep the classes that a metamodel has dropped.
    delete(bundle.resolve("target/generated-sources/emf"));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(bundle.resolve("model"), "*.genmodel")) {
      for (Path file : files) {
        generate(load(bundle.getFileName() + "/model/" + file.getFileName()));
      }
    }
  }

  private static void mapPlatformResources(Path bundles) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(bundles, Files::isDirectory)) {
      for (Path folder : folders) {
        EcorePlugin.getPlatformResourceMap()
            .put(String.valueOf(folder.getFileName()), URI.createFileURI(folder + "/"));
      }
    }
  }

  private static GenModel load(String platformPath) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI(platformPath, true);
    GenModel model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    // A .genmodel names only its package; reconciling adds the classes from the .ecore.
    model.getUsedGenPackages().forEach(used -> used.getGenModel().reconcile());
    model.reconcile();
    model.setCanGenerate(true);
    return model;
  }

  private static void generate(GenModel model) {
    require(model.diagnose());
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
