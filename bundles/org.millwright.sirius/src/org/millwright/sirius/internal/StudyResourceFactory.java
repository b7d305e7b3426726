package org.millwright.sirius.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.millwright.model.core.Study;
import org.millwright.model.file.ModelFile;
import org.millwright.model.problem.BadInputException;
import org.millwright.model.problem.Problems;
import org.millwright.optimise.Catalog;
import org.millwright.tables.StudyFiles;

/** Lets a resource set read and write a model file just as the workbench does. */
public final class StudyResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new ModelResource(uri);
  }

  private static final class ModelResource extends XMIResourceImpl {
    private byte[] onDisk = new byte[0];

    ModelResource(URI uri) {
      super(uri);
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
      onDisk = in.readAllBytes();
      try {
        Study study = ModelFile.load(onDisk, uri.lastSegment());
        Problems problems = new Problems();
        // This also makes the rules known to Validate.
        Catalog catalog = new Catalog();
        URI local = CommonPlugin.resolve(uri);
        if (local.isFile()) {
          StudyFiles.readUsed(
              study, Path.of(local.toFileString()), used -> Optional.empty(), catalog, problems);
        }
        problems.requireNoErrors();
        Map<EObject, String> ids = ModelFile.ids(study);
        getContents().add(study);
        ids.forEach(this::setID);
      } catch (BadInputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
      ModelFile.write((Study) getContents().get(0), out);
    }

    /**
     * Outside a workspace, nothing else replaces the file atomically or notices that it has
     * changed.
     */
    @Override
    public void save(Map<?, ?> options) throws IOException {
      if (!uri.isFile()) {
        super.save(options);
        return;
      }
      Path file = Path.of(uri.toFileString());
      if (Files.exists(file) && !Arrays.equals(onDisk, Files.readAllBytes(file))) {
        Path copy =
            file.resolveSibling(
                URI.decode(uri.trimFileExtension().lastSegment()) + "-from-sirius.study");
        write(copy);
        throw new IOException(
            "Another editor has changed "
                + file
                + ", so these changes were saved as "
                + copy
                + ".");
      }
      write(file);
      onDisk = Files.readAllBytes(file);
      setModified(false);
    }

    private void write(Path file) throws IOException {
      try {
        ModelFile.save((Study) getContents().get(0), file);
      } catch (BadInputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }
}
