package io.pacvar.server;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.pacvar.model.Block;
import io.pacvar.model.Engine;
import io.pacvar.model.Field;
import io.pacvar.server.replay.Replay;
import io.pacvar.server.runtime.CommandPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.pacvar");

  @Test
  void theModelHasNoThreadsClockInputOutputOrLibraries() {
    classes()
        .that()
        .resideInAPackage("io.pacvar.model..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "io.pacvar.model..",
            "java.lang",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.math",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "org.jspecify..",
            "")
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("io.pacvar.model..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class)
        .orShould()
        .accessTargetWhere(target(owner(type(System.class))).and(not(target(name("arraycopy")))))
        .check(MAIN);
  }

  @Test
  void signalBlocksAndTheOutputMachineKnowNoVariable() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.pacvar.model.internal.signal",
            "io.pacvar.model.internal.output",
            "io.pacvar.model.internal.link")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.pacvar.model")
        .check(MAIN);
  }

  @Test
  void theCoreOfALinkHasNoProtocolThreadSocketOrClock() {
    noClasses()
        .that()
        .resideInAPackage("io.pacvar.server.internal.link")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.milo..", "io.netty..", "java.net..", "io.pacvar.server.field..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, System.class)
        .check(MAIN);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(MAIN.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theTypesDoNotKnowTheServer() {
    noClasses()
        .that()
        .resideInAPackage("io.pacvar.nodeset")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.pacvar.server..", "org.eclipse.milo.opcua.sdk..")
        .check(MAIN);
  }

  @Test
  void packagesFormNoCycle() {
    // What a package keeps in an "internal" one below it is a part of it, and may use it.
    slices()
        .matching("io.pacvar.server.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            JavaClass.Predicates.resideInAPackage("..history.internal"),
            JavaClass.Predicates.resideInAPackage("..history"))
        .check(MAIN);
  }

  @Test
  void onlyTheCommandPathAndReplayChangeTheEngine() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(CommandPath.class, Replay.class)
        .should()
        .callMethod(Engine.class, "apply", List.class)
        .check(MAIN);
    noClasses()
        .that()
        .resideOutsideOfPackages("..model", "..plant", "..store")
        .should()
        .callMethod(Field.class, "set", Block.class, double.class)
        .check(MAIN);
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    Map.of(
            "org.eclipse.milo.opcua.sdk.client..",
            "..field",
            "org.eclipse.jetty..",
            "..internal.http",
            "com.fazecast..",
            "..internal.modbus",
            "picocli..",
            "..cli",
            "org.sqlite..",
            "..store",
            "org.dhatim..",
            "..plant",
            "io.micrometer..",
            "..app")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(home)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(MAIN));
  }
}
