package org.resight.workbench;

import java.util.EnumSet;
import java.util.List;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.resight.workbench.workspace.View;

/** Puts the views back where {@code Application.e4xmi} has them. */
record Layout(EModelService models, MWindow window) {
    void reset() {
        MPartSashContainer whole = sash(true, "100");
        MPartSashContainer side = sash(false, "19");
        List<MUIElement> old = List.copyOf(window.getChildren());
        whole.getChildren().add(side);
        side.getChildren().add(stack("50", List.of(View.FOLDER)));
        side.getChildren().add(stack("50", List.of(View.ACTIVITY)));
        whole.getChildren().add(stack("81", List.copyOf(EnumSet.range(View.START, View.PLUGINS))));
        window.getChildren().add(whole);
        old.forEach(element -> element.setToBeRendered(false));
        window.getChildren().removeAll(old);
        List.copyOf(window.getWindows()).forEach(detached -> detached.setToBeRendered(false));
        window.getWindows().clear();
        window.setSelectedElement(whole);
    }

    private MPartSashContainer sash(boolean horizontal, String weight) {
        MPartSashContainer sash = models.createModelElement(MPartSashContainer.class);
        sash.setHorizontal(horizontal);
        sash.setContainerData(weight);
        return sash;
    }

    private MPartSashContainerElement stack(String weight, List<View> views) {
        MPartStack stack = models.createModelElement(MPartStack.class);
        stack.setContainerData(weight);
        for (View view : views) {
            MPart part = (MPart) models.find(view.id(), window);
            part.getParent().getChildren().remove(part);
            stack.getChildren().add(part);
        }
        stack.setSelectedElement(stack.getChildren().get(0));
        return stack;
    }
}
