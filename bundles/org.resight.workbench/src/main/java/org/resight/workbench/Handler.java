package org.resight.workbench;

import java.util.function.BooleanSupplier;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.resight.workbench.workspace.Faults;

/** What a command of {@code Application.e4xmi} does, and when it can. */
public record Handler(BooleanSupplier enabled, Runnable action) {
    @CanExecute
    public boolean canExecute() {
        return enabled.getAsBoolean();
    }

    @Execute
    public void execute() {
        Faults.guard("Resight", action);
    }
}
