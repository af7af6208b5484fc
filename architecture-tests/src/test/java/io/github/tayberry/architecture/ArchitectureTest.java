package io.github.tayberry.architecture;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ArchUnit fails a rule that finds no classes, so a moved module cannot pass unseen. */
class ArchitectureTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "runtime",
        "adapters/jetty",
        "adapters/federation",
        "adapters/rest",
        "adapters/postgresql",
        "samples/quickstart",
        "samples/music-store",
        "samples/federation"
      })
  void nothingThatServesRequestsUsesReflection(String module) {
    Rules.NO_REFLECTION.check(Modules.classesOf(module));
  }

  @Test
  void codeGeneratedForEveryKindOfMappingUsesNoReflection() {
    Rules.NO_REFLECTION.check(Modules.generatedTestClassesOf("integration-tests"));
  }

  @Test
  void runtimeImportsNoProviderServerOrFramework() {
    Rules.NO_PROVIDER_SERVER_OR_FRAMEWORK.check(Modules.classesOf("runtime"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"runtime", "processor"})
  void importsPointOneWay(String module) {
    Rules.NO_PACKAGE_CYCLES.check(Modules.classesOf(module));
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples/quickstart", "samples/music-store", "samples/federation"})
  void samplesUseOnlyThePublicApi(String module) {
    Rules.NO_INTERNALS.check(Modules.writtenClassesOf(module));
  }
}
