package org.millwright.workbench.start;

import java.util.function.BooleanSupplier;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.millwright.workbench.ui.Icon;
import org.millwright.workbench.ui.Look;
import org.millwright.workbench.ui.Ui;

/** A wizard of one page, which does its own finishing. */
public final class SinglePageWizard extends Wizard {
  private final BooleanSupplier finishing;

  private SinglePageWizard(String title, WizardPage page, BooleanSupplier finishing) {
    this.finishing = finishing;
    setWindowTitle(title);
    setDefaultPageImageDescriptor(ImageDescriptor.createFromImage(Icon.banner()));
    addPage(page);
  }

  /** Runs the New wizard. */
  public static void newStudy() {
    NewStudyPage page = new NewStudyPage();
    run(new SinglePageWizard(Nls.newStudy, page, page::finish));
  }

  /** Runs the Import wizard. */
  public static void importStudy() {
    ImportPage page = new ImportPage();
    run(new SinglePageWizard(Nls.importLabel, page, page::finish));
  }

  @Override
  public boolean performFinish() {
    return finishing.getAsBoolean();
  }

  private static void run(SinglePageWizard wizard) {
    WizardDialog dialog = new WizardDialog(Ui.shell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.setMinimumPageSize(Look.scaled(600), Look.scaled(280));
    dialog.open();
  }
}
