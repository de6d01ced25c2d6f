package orrery.io.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import orrery.graph.Graph;
import orrery.graph.GraphBuilder;

/** Inheritance and module graphs of the JDK that runs this code. */
final class JdkGraphs {
  private JdkGraphs() {}

  private static GraphBuilder reflected() {
    return Graph.builder()
        .property(
            "source",
            "Taken by reflection from %s %s."
                .formatted(
                    System.getProperty("java.runtime.name"), System.getProperty("java.version")));
  }

  static Graph collections() {
    return inheritance(
        type ->
            type == Iterable.class
                || type == Cloneable.class
                || type == RandomAccess.class
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type),
        type -> {
          if (type.isInterface()) {
            return "interface";
          }
          return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
        });
  }

  static Graph exceptions() {
    return inheritance(
        Throwable.class::isAssignableFrom,
        type -> {
          if (Error.class.isAssignableFrom(type)) {
            return "error";
          }
          return RuntimeException.class.isAssignableFrom(type) ? "unchecked" : "checked";
        });
  }

  /** Edges run from a module to those that it requires. */
  static Graph modules() {
    GraphBuilder graph = reflected();
    List<ModuleDescriptor> modules =
        ModuleFinder.ofSystem().findAll().stream()
            .map(ModuleReference::descriptor)
            .sorted()
            .toList();
    for (ModuleDescriptor module : modules) {
      int node = graph.node(module.name());
      graph.nodeValue(node, "family", module.name().split("\\.", -1)[0]);
      graph.nodeValue(node, "packages", module.packages().size());
    }
    for (ModuleDescriptor module : modules) {
      for (ModuleDescriptor.Requires needed : new TreeSet<>(module.requires())) {
        int edge = graph.addEdge(graph.node(module.name()), graph.node(needed.name()), true);
        graph.edgeValue(
            edge,
            "transitive",
            needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE));
      }
    }
    return graph.build();
  }

  /** Edges run from a type to its direct supertypes. */
  private static Graph inheritance(Predicate<Class<?>> wanted, Function<Class<?>, String> kind) {
    GraphBuilder graph = reflected();
    List<Class<?>> types = publicTypesOfBase().stream().filter(wanted).toList();
    for (Class<?> type : types) {
      int node = graph.node(type.getName());
      graph.label(node, type.getSimpleName());
      graph
          .nodeValue(node, "package", type.getPackageName())
          .nodeValue(node, "kind", kind.apply(type));
    }
    for (Class<?> type : types) {
      List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
      parents.add(type.getSuperclass());
      parents.retainAll(new HashSet<>(types));
      for (Class<?> parent : parents) {
        int edge = graph.addEdge(graph.node(type.getName()), graph.node(parent.getName()), true);
        graph.edgeValue(
            edge,
            "relation",
            parent.isInterface() == type.isInterface() ? "extends" : "implements");
      }
    }
    return graph.build();
  }

  private static List<Class<?>> publicTypesOfBase() {
    Module base = Object.class.getModule();
    try (ModuleReader reader = ModuleFinder.ofSystem().find(base.getName()).orElseThrow().open();
        Stream<String> files = reader.list()) {
      return files
          .filter(file -> file.matches("javax?/[\\w/]+\\.class"))
          .map(file -> file.replace(".class", "").replace('/', '.'))
          .sorted()
          .<Class<?>>map(name -> Class.forName(base, name))
          .filter(
              type ->
                  Modifier.isPublic(type.getModifiers()) && base.isExported(type.getPackageName()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
