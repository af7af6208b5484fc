package io.github.tayberry.processor.internal.read.type;

import com.palantir.javapoet.ClassName;
import io.github.tayberry.processor.internal.diagnostic.Report;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.SourceFacts;
import io.github.tayberry.processor.internal.read.declaration.DeclarationContext;
import io.github.tayberry.processor.internal.read.mapping.Mappings;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/** Adds the types of an API, which refer to each other, and so are read from a backlog. */
public final class TypeContext extends DeclarationContext {
  public final Mappings mappings = new Mappings(this);
  public final StoredTypes storedTypes = new StoredTypes(this);
  public final PlainTypes plainTypes = new PlainTypes(this);
  public final InputTypes inputTypes;

  /**
   * @param writeInputs finds the generated input class with a simple name
   */
  public TypeContext(
      TypeElement root,
      Mirrors mirrors,
      SourceFacts facts,
      Report report,
      Function<String, Optional<ClassName>> writeInputs) {
    super(root, mirrors, facts, report);
    this.inputTypes = new InputTypes(this, writeInputs);
  }
}
