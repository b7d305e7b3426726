package org.millwright.workbench.grid;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.factory.Maps;
import org.eclipse.collections.api.factory.Sets;
import org.eclipse.collections.impl.list.mutable.FastList;

/**
 * NatTable's collections find their implementation once, through the context class loader, which in
 * OSGi does not see it.
 */
final class CollectionFactories {
  private CollectionFactories() {}

  static void load() {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(FastList.class.getClassLoader());
    try {
      Stream.of(Lists.mutable, Maps.mutable, Sets.mutable).forEach(Objects::requireNonNull);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
