package org.millwright.sirius.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.osgi.framework.Bundle;

/** The two calls into Sirius, by reflection. Without Sirius, they do nothing. */
public final class Sirius {
  private static final String API = "org.eclipse.sirius.business.api.";

  private Sirius() {}

  static void register(String odesign) {
    Optional.ofNullable(Platform.getBundle("org.eclipse.sirius"))
        .ifPresent(
            sirius -> {
              try {
                Class<?> registry = sirius.loadClass(API + "componentization.ViewpointRegistry");
                registry
                    .getMethod("registerFromPlugin", String.class)
                    .invoke(registry.getMethod("getInstance").invoke(null), odesign);
              } catch (ReflectiveOperationException e) {
                ILog.get().error("This Sirius does not take the viewpoint " + odesign + ".", e);
              }
            });
  }

  /** Redraws a diagram once the running command has ended. */
  public static void refreshLater(EObject diagram) {
    Job.create(
            "Redrawing",
            progress -> {
              refresh(diagram);
            })
        .schedule();
  }

  /** Redraws a diagram that is still open. Any thread may call it. */
  static void refresh(EObject diagram) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(diagram);
    Bundle sirius = Platform.getBundle("org.eclipse.sirius");
    if (sirius != null && domain != null) {
      try {
        Class<?> transactional =
            sirius.loadClass("org.eclipse.emf.transaction.TransactionalEditingDomain");
        domain
            .getCommandStack()
            .execute(
                (Command)
                    sirius
                        .loadClass(API + "dialect.command.RefreshRepresentationsCommand")
                        .getConstructor(transactional, IProgressMonitor.class, Collection.class)
                        .newInstance(domain, new NullProgressMonitor(), List.of(diagram)));
      } catch (ReflectiveOperationException e) {
        ILog.get().error("This Sirius cannot be told to refresh.", e);
      }
    }
  }
}
