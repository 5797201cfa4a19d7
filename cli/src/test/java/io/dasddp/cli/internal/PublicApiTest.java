package io.dasddp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Javadoc's own check for missing comments would also demand a tag for every parameter. */
class PublicApiTest {
  @ParameterizedTest
  @MethodSource("io.dasddp.cli.internal.MavenModule#withPublicApi")
  void everythingPublicHasJavadoc(MavenModule module) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<Path> sources =
          module.sources().stream()
              .filter(file -> file.toString().matches("(?!.*(internal|spi)).*\\.java"))
              .toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(sources));
      List<TreePath> exposed = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        unit.getTypeDecls()
            .forEach(type -> collect(new TreePath(new TreePath(unit), type), false, exposed));
      }
      Trees trees = Trees.instance(task);
      assertThat(exposed)
          .isNotEmpty()
          .filteredOn(path -> trees.getDocComment(path) == null)
          .extracting(path -> path.getLeaf().toString())
          .isEmpty();
    }
  }

  private static void collect(TreePath path, boolean inInterface, List<TreePath> exposed) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type && isExposed(type.getModifiers(), inInterface)) {
      exposed.add(path);
      for (Tree member : type.getMembers()) {
        collect(new TreePath(path, member), type.getKind() == Tree.Kind.INTERFACE, exposed);
      }
    } else if ((tree instanceof MethodTree method && isExposed(method.getModifiers(), inInterface))
        || (tree instanceof VariableTree field && isExposed(field.getModifiers(), inInterface))) {
      exposed.add(path);
    }
  }

  /** A method that overrides another inherits its comment. */
  private static boolean isExposed(ModifiersTree modifiers, boolean inInterface) {
    Set<Modifier> flags = modifiers.getFlags();
    return !modifiers.toString().contains("@Override")
        && (inInterface
            ? !flags.contains(Modifier.PRIVATE)
            : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED));
  }
}
