package io.github.tayberry.processor.internal.model.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.mirror.Spi;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A Java type that is a leaf in GraphQL, or that queries can compare but no client can see.
 *
 * @param graphQL the GraphQL type without its outermost {@code !}, or empty if there is none
 * @param code makes the runtime's {@code ValueType}
 * @param constantName names a constant to keep {@code code} in, or is empty if it already is one
 * @param declaration the enum or the scalar class of the application, if it is one of theirs
 */
public record ValueTypeModel(
    TypeName javaType,
    String graphQL,
    Family family,
    CodeBlock code,
    String constantName,
    @Nullable TypeElement declaration) {
  /** A value whose scalar is one of Tayberry's own. */
  public ValueTypeModel(
      TypeName javaType, String graphQL, Family family, CodeBlock code, String constantName) {
    this(javaType, graphQL, family, code, constantName, null);
  }

  /** A list of this value, held in one column. */
  public ValueTypeModel listed(TypeName listType, CodeBlock listCode) {
    // A database array can hold nulls, whatever the Java type suggests.
    return new ValueTypeModel(
        listType, "[" + graphQL + "]", Family.BULK, listCode, namedType() + "List", declaration);
  }

  public boolean isExposable() {
    return !graphQL.isEmpty();
  }

  /** The scalar or enum at the bottom of {@link #graphQL}. */
  public String namedType() {
    return namedTypeOf(graphQL);
  }

  /** The name in a GraphQL type, with no list or non-null around it. */
  public static String namedTypeOf(String type) {
    return type.replaceAll("[\\[\\]!]", "");
  }

  public ValueTypeModel inLargeObject() {
    return new ValueTypeModel(
        javaType,
        graphQL,
        Family.BULK,
        CodeBlock.of("$L.inLargeObject()", code),
        "Large" + namedType(),
        declaration);
  }

  /** This type after one more call on the runtime's, in a constant whose name has a prefix. */
  public ValueTypeModel followedBy(CodeBlock call, String prefix) {
    String name = constantName.isEmpty() ? namedType() : constantName;
    return new ValueTypeModel(
        javaType, graphQL, family, CodeBlock.of("$L$L", code, call), prefix + name, declaration);
  }

  public ValueTypeModel withFamily(Family other) {
    return new ValueTypeModel(javaType, graphQL, other, code, constantName, declaration);
  }

  /** The class of the expressions over this value. */
  public TypeName expressionType() {
    ClassName raw = Spi.query(family.expressionClass);
    return family == Family.TEXT ? raw : ParameterizedTypeName.get(raw, javaType);
  }

  /** What the database can do with a value. */
  public enum Family {
    TEXT("TextExpression", "text"),
    NUMBER("NumberExpression", "number"),
    DATE("DateExpression", "date"),
    TIME("TimeExpression", "time"),
    DATE_TIME("DateTimeExpression", "dateTime"),
    COMPARABLE("ComparableExpression", "comparable"),
    /** It can be tested for equality, and sorted in whatever order its stored form has. */
    EQUATABLE("Expression", "value"),
    /** Large objects, JSON and arrays, which databases do not compare alike. */
    BULK("Expression", "value");

    private final String expressionClass;
    private final String slotMethod;

    Family(String expressionClass, String slotMethod) {
      this.expressionClass = expressionClass;
      this.slotMethod = slotMethod;
    }

    /** The family whose expressions have this class. */
    public static Family ofExpression(String simpleName) {
      return Stream.of(values())
          .filter(family -> family.expressionClass.equals(simpleName))
          .findFirst()
          .orElse(EQUATABLE);
    }

    /** The method of {@code Attributes.Slot} that makes such an expression. */
    public String slotMethod() {
      return slotMethod;
    }
  }
}
