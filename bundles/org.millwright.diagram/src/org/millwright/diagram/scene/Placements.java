package org.millwright.diagram.scene;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.millwright.diagram.NodeId;
import org.millwright.model.core.CoreFactory;
import org.millwright.model.core.Placement;
import org.millwright.model.core.Study;

/** The positions of nodes as a study saves them. */
public final class Placements {
  private Placements() {}

  /** Returns the saved positions. */
  public static Map<NodeId, Spot> read(Study study) {
    Map<NodeId, Spot> spots = new HashMap<>();
    study
        .getPlacements()
        .forEach(
            placement -> spots.put(id(placement), new Spot(placement.getX(), placement.getY())));
    return spots;
  }

  /** Saves positions, and keeps those of other nodes, which may only be out of sight. */
  public static void write(Study study, Map<NodeId, Spot> spots) {
    Map<NodeId, Placement> saved = new HashMap<>();
    study.getPlacements().forEach(placement -> saved.put(id(placement), placement));
    spots.forEach(
        (id, spot) -> {
          // A reference to a row that has just been deleted could not be saved.
          if (!EcoreUtil.isAncestor(study, id.element())) {
            return;
          }
          Placement placement = saved.computeIfAbsent(id, absent -> add(study, id));
          if (placement.getX() != spot.x() || placement.getY() != spot.y()) {
            placement.setX(spot.x());
            placement.setY(spot.y());
          }
        });
  }

  private static Placement add(Study study, NodeId id) {
    Placement placement = CoreFactory.eINSTANCE.createPlacement();
    placement.setElement(id.element());
    placement.setPart(id.part());
    study.getPlacements().add(placement);
    return placement;
  }

  private static NodeId id(Placement placement) {
    return new NodeId(placement.getElement(), placement.getPart());
  }
}
