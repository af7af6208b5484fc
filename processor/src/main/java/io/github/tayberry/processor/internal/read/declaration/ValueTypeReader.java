package io.github.tayberry.processor.internal.read.declaration;

import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.github.tayberry.processor.internal.diagnostic.Problem;
import io.github.tayberry.processor.internal.mirror.Annotation;
import io.github.tayberry.processor.internal.mirror.Annotations;
import io.github.tayberry.processor.internal.mirror.ApiAnnotation;
import io.github.tayberry.processor.internal.mirror.Mirrors;
import io.github.tayberry.processor.internal.mirror.Spi;
import io.github.tayberry.processor.internal.model.Docs;
import io.github.tayberry.processor.internal.model.LeafTypes;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.text.Literals;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the GraphQL scalar or enum of a Java type. */
public final class ValueTypeReader {
  private static final Map<String, BuiltIn> BUILT_IN = new HashMap<>();
  private static final Map<String, String> PRIMITIVE_ARRAYS =
      Map.of("INT", "Int", "LONG", "Long", "DOUBLE", "Float");

  private static final Map<String, String> LIST_FACTORIES =
      Map.of(
          "java.util.List", "list", "java.util.Set", "set", "java.util.Collection", "collection");
  private static final Map<String, Class<?>> COLLECTION_CLASSES =
      Map.of(
          "java.util.EnumSet", EnumSet.class,
          "java.util.SortedSet", TreeSet.class,
          "java.util.TreeSet", TreeSet.class,
          "java.util.HashSet", HashSet.class,
          "java.util.LinkedHashSet", LinkedHashSet.class,
          "java.util.ArrayList", ArrayList.class);

  static {
    builtIn(ValueTypeModel.Family.TEXT, "String", "java.lang.String=STRING");
    builtIn(
        ValueTypeModel.Family.NUMBER,
        "Int",
        "java.lang.Integer=INTEGER java.lang.Short=SHORT java.lang.Byte=BYTE");
    builtIn(ValueTypeModel.Family.NUMBER, "Long", "java.lang.Long=LONG");
    builtIn(ValueTypeModel.Family.NUMBER, "Float", "java.lang.Double=DOUBLE java.lang.Float=FLOAT");
    builtIn(ValueTypeModel.Family.NUMBER, "BigInt", "java.math.BigInteger=BIG_INTEGER");
    builtIn(ValueTypeModel.Family.NUMBER, "Decimal", "java.math.BigDecimal=BIG_DECIMAL");
    builtIn(
        ValueTypeModel.Family.DATE,
        "Date",
        "java.time.LocalDate=LOCAL_DATE java.sql.Date=SQL_DATE");
    builtIn(
        ValueTypeModel.Family.TIME,
        "Time",
        "java.time.LocalTime=LOCAL_TIME java.sql.Time=SQL_TIME");
    builtIn(
        ValueTypeModel.Family.DATE_TIME,
        "LocalDateTime",
        "java.time.LocalDateTime=LOCAL_DATE_TIME");
    builtIn(
        ValueTypeModel.Family.DATE_TIME,
        "DateTime",
        "java.time.OffsetDateTime=OFFSET_DATE_TIME java.time.ZonedDateTime=ZONED_DATE_TIME");
    builtIn(
        ValueTypeModel.Family.DATE_TIME,
        "DateTime",
        "java.time.Instant=INSTANT java.sql.Timestamp=SQL_TIMESTAMP");
    builtIn(
        ValueTypeModel.Family.DATE_TIME,
        "DateTime",
        "java.util.Date=UTIL_TIMESTAMP java.util.Calendar=CALENDAR_TIMESTAMP");
    builtIn(ValueTypeModel.Family.COMPARABLE, "Duration", "java.time.Duration=DURATION");
    builtIn(ValueTypeModel.Family.COMPARABLE, "Int", "java.time.Year=YEAR");
    builtIn(ValueTypeModel.Family.EQUATABLE, "Boolean", "java.lang.Boolean=BOOLEAN");
    builtIn(ValueTypeModel.Family.EQUATABLE, "UUID", "java.util.UUID=UUID");
    builtIn(
        ValueTypeModel.Family.EQUATABLE,
        "String",
        "java.lang.Character=CHARACTER java.time.OffsetTime=OFFSET_TIME java.time.ZoneId=ZONE_ID");
    builtIn(
        ValueTypeModel.Family.EQUATABLE,
        "String",
        "java.time.YearMonth=YEAR_MONTH java.time.MonthDay=MONTH_DAY java.time.Period=PERIOD");
    builtIn(
        ValueTypeModel.Family.EQUATABLE,
        "String",
        "java.time.ZoneOffset=ZONE_OFFSET java.util.TimeZone=TIME_ZONE java.util.Locale=LOCALE");
    builtIn(
        ValueTypeModel.Family.EQUATABLE,
        "String",
        "java.util.Currency=CURRENCY java.net.URI=NET_URI java.net.URL=NET_URL java.net.InetAddress=INET_ADDRESS");
    builtIn(ValueTypeModel.Family.BULK, "String", "java.sql.Clob=CLOB");
    builtIn(ValueTypeModel.Family.BULK, "Base64", "java.sql.Blob=BLOB");
    builtIn(ValueTypeModel.Family.BULK, "Upload", "io.github.tayberry.Upload=UPLOAD");
  }

  private final DeclarationContext context;
  private final Map<TypeName, LeafTypes.ScalarModel> scalars = new LinkedHashMap<>();
  private final Enums enums;

  ValueTypeReader(DeclarationContext context) {
    this.context = context;
    this.enums = new Enums(context);
  }

  public static ValueTypeModel builtIn(
      TypeName javaType, String graphQL, ValueTypeModel.Family family, String constant) {
    return new ValueTypeModel(
        javaType, graphQL, family, CodeBlock.of("$T.$L", Spi.VALUE_TYPES, constant), "");
  }

  /** A value as an {@code ID}, which clients see as text. */
  public static ValueTypeModel asId(ValueTypeModel value) {
    return new ValueTypeModel(
        value.javaType(),
        "ID",
        ValueTypeModel.Family.EQUATABLE,
        CodeBlock.of("$L.asId()", value.code()),
        "ID");
  }

  public List<LeafTypes.ScalarModel> scalars() {
    return List.copyOf(scalars.values());
  }

  /** Every enum that was met. The schema gets those that it uses. */
  public List<LeafTypes.EnumModel> enums() {
    return enums.all();
  }

  public void declareScalar(TypeElement scalar) {
    Optional<TypeMirror> javaType =
        context.mirrors.argumentAs(scalar.asType(), Spi.api("Scalar").canonicalName());
    boolean constructible =
        !scalar.getModifiers().contains(Modifier.ABSTRACT)
            && scalar.getTypeParameters().isEmpty()
            && (scalar.getNestingKind() == NestingKind.TOP_LEVEL
                || scalar.getModifiers().contains(Modifier.STATIC))
            && ElementFilter.constructorsIn(scalar.getEnclosedElements()).stream()
                .anyMatch(
                    constructor ->
                        constructor.getParameters().isEmpty()
                            && constructor.getThrownTypes().isEmpty()
                            && !constructor.getModifiers().contains(Modifier.PRIVATE));
    if (javaType.isEmpty() || !constructible) {
      throw Problem.INVALID_SCALAR.at(scalar, scalar.getSimpleName());
    }
    String apiPackage = context.mirrors.packageOf(context.root);
    context.mirrors.requireAccessible(scalar, apiPackage);
    context.mirrors.requireNameable(javaType.get(), apiPackage);
    ElementFilter.constructorsIn(scalar.getEnclosedElements()).stream()
        .filter(constructor -> constructor.getParameters().isEmpty())
        .forEach(constructor -> context.mirrors.requireAccessible(constructor, apiPackage));
    Annotation declared = Annotations.of(scalar).own(ApiAnnotation.GRAPHQL_SCALAR).orElseThrow();
    TypeName type = Mirrors.typeName(javaType.get());
    String name =
        GraphQLNames.of(Optional.of(declared), Mirrors.simpleNameOf(javaType.get()), scalar);
    CodeBlock code =
        CodeBlock.of(
            "$T.custom($S, $T.class, new $T())",
            Spi.VALUE_TYPES,
            name,
            erased(javaType.get()),
            ClassName.get(scalar));
    Docs docs = context.docs.ofType(Optional.of(declared), List.of(scalar), "SCALAR");
    String url = declared.string("specifiedBy");
    String specifiedBy = url.isEmpty() ? "" : " @specifiedBy(url: " + Literals.quoted(url) + ")";
    LeafTypes.ScalarModel model =
        new LeafTypes.ScalarModel(
            new ValueTypeModel(type, name, ValueTypeModel.Family.EQUATABLE, code, name, scalar),
            new Docs(docs.description(), "", specifiedBy + docs.directives(), docs.federation()),
            scalar);
    LeafTypes.ScalarModel other = scalars.put(type, model);
    if (other != null) {
      throw Problem.CONFLICTING_SETTINGS.at(
          scalar,
          other.element().getSimpleName()
              + " is already the scalar of "
              + type
              + ". List only one of them.");
    }
  }

  /** The leaf for a type that stands alone, in a column or in a method's signature. */
  public Optional<ValueTypeModel> find(TypeMirror declared) {
    TypeMirror type = context.mirrors.boxed(declared);
    TypeName javaType = Mirrors.typeName(type);
    LeafTypes.ScalarModel custom = scalars.get(javaType);
    if (custom != null) {
      return Optional.of(custom.value());
    }
    BuiltIn builtIn = BUILT_IN.get(Mirrors.nameOf(type));
    if (builtIn != null) {
      return Optional.of(
          builtIn(javaType, builtIn.graphQL(), builtIn.family(), builtIn.constant()));
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return primitiveArray(javaType, ((ArrayType) type).getComponentType().getKind());
    }
    if (Mirrors.nameOf(type).equals("java.util.Map") && isJson(type)) {
      return Optional.of(json(type, "Map"));
    }
    return Mirrors.classOf(type)
        .filter(element -> element.getKind() == ElementKind.ENUM)
        .map(enums::valueOf);
  }

  /** The leaf for a column, which can also hold a list. It is opaque if the type has no form. */
  ValueTypeModel ofColumn(TypeMirror type) {
    return find(type).or(() -> list(type)).orElseGet(() -> opaque(type));
  }

  /** A JSON column. */
  public ValueTypeModel ofJson(TypeMirror type) {
    TypeName javaType = Mirrors.typeName(context.mirrors.boxed(type));
    if (javaType.equals(ClassName.get(String.class))) {
      return builtIn(javaType, "JSON", ValueTypeModel.Family.BULK, "JSON_TEXT");
    }
    ValueTypeModel value = ofColumn(type);
    if (!value.isExposable() && isJson(type)) {
      return json(type, Mirrors.simpleNameOf(type));
    }
    return value.withFamily(ValueTypeModel.Family.BULK);
  }

  /** A legacy date that a {@code @Temporal} narrows to a date or a time. */
  public ValueTypeModel ofTemporal(TypeMirror type, String precision) {
    ValueTypeModel value = ofColumn(type);
    String prefix =
        Map.of("java.util.Date", "UTIL_", "java.util.Calendar", "CALENDAR_")
            .get(Mirrors.nameOf(type));
    if (prefix == null || precision.equals("TIMESTAMP") || scalars.containsKey(value.javaType())) {
      return value;
    }
    boolean date = precision.equals("DATE");
    return builtIn(
        value.javaType(),
        date ? "Date" : "Time",
        date ? ValueTypeModel.Family.DATE : ValueTypeModel.Family.TIME,
        prefix + precision);
  }

  private Optional<ValueTypeModel> list(TypeMirror type) {
    boolean array = type.getKind() == TypeKind.ARRAY;
    String name = Mirrors.nameOf(type);
    List<? extends TypeMirror> inside =
        array
            ? List.of(((ArrayType) type).getComponentType())
            : LIST_FACTORIES.containsKey(name) || COLLECTION_CLASSES.containsKey(name)
                ? ((DeclaredType) type).getTypeArguments()
                : List.of();
    if (inside.isEmpty() || (inside.get(0).getKind() != TypeKind.DECLARED)) {
      return Optional.empty();
    }
    TypeName javaType = Mirrors.typeName(type);
    return find(inside.get(0))
        .filter(element -> !array || element.javaType() instanceof ClassName)
        .map(
            element ->
                element.listed(
                    javaType,
                    CodeBlock.of("$T.$L", Spi.value("ListTypes"), listOf(type, element))));
  }

  private CodeBlock listOf(TypeMirror type, ValueTypeModel element) {
    String name = Mirrors.nameOf(type);
    Class<?> made = COLLECTION_CLASSES.get(name);
    if (type.getKind() == TypeKind.ARRAY) {
      return CodeBlock.of("array($L, $T::new)", element.code(), Mirrors.typeName(type));
    } else if (made == null) {
      return CodeBlock.of("$L($L)", LIST_FACTORIES.get(name), element.code());
    }
    CodeBlock maker =
        made == EnumSet.class
            ? CodeBlock.of("() -> $T.noneOf($T.class)", made, element.javaType())
            : CodeBlock.of("$T::new", made);
    return CodeBlock.of("collected($L, $T.class,$W$L)", element.code(), erased(type), maker);
  }

  private static Optional<ValueTypeModel> primitiveArray(TypeName javaType, TypeKind component) {
    if (component == TypeKind.BYTE) {
      return Optional.of(
          builtIn(javaType, "Base64", ValueTypeModel.Family.EQUATABLE, "BYTE_ARRAY"));
    }
    if (component == TypeKind.CHAR) {
      return Optional.of(
          builtIn(javaType, "String", ValueTypeModel.Family.EQUATABLE, "CHAR_ARRAY"));
    }
    return Optional.ofNullable(PRIMITIVE_ARRAYS.get(component.name()))
        .map(
            element ->
                new ValueTypeModel(
                    javaType,
                    "[" + element + "!]",
                    ValueTypeModel.Family.BULK,
                    CodeBlock.of("$T.$L_ARRAY", Spi.value("ListTypes"), component.name()),
                    ""));
  }

  private boolean isJson(TypeMirror type) {
    String name = Mirrors.nameOf(type);
    if (name.equals("java.util.Map") || name.equals("java.util.List")) {
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      return !arguments.isEmpty()
          && arguments.stream().map(context.mirrors::bound).allMatch(this::isJson);
    }
    return name.matches(
        "java\\.lang\\.(Object|String|Boolean|Integer|Long|Double|Number)|java\\.math\\.BigDecimal");
  }

  private static ValueTypeModel json(TypeMirror type, String outer) {
    ClassName outerClass =
        outer.equals("Map")
            ? ClassName.get(Map.class)
            : outer.equals("List") ? ClassName.get(List.class) : ClassName.OBJECT;
    return new ValueTypeModel(
        Mirrors.typeName(type),
        "JSON",
        ValueTypeModel.Family.BULK,
        CodeBlock.of("$T.json($T.class)", Spi.VALUE_TYPES, outerClass),
        "Json");
  }

  private ValueTypeModel opaque(TypeMirror type) {
    TypeMirror boxed = context.mirrors.boxed(type);
    TypeName javaType = Mirrors.hasRawPart(boxed) ? ClassName.OBJECT : Mirrors.typeName(boxed);
    CodeBlock code = CodeBlock.of("$T.opaque($T.class)", Spi.VALUE_TYPES, erased(boxed));
    return new ValueTypeModel(
        javaType,
        "",
        ValueTypeModel.Family.EQUATABLE,
        code,
        requireNonNullElse(Mirrors.classOf(boxed).map(Element::getSimpleName).orElse(null), "Array")
            .toString());
  }

  private TypeName erased(TypeMirror type) {
    TypeName name = Mirrors.typeName(type);
    return name instanceof ParameterizedTypeName generic
        ? generic.rawType()
        : Mirrors.typeName(context.mirrors.types().erasure(type));
  }

  private static void builtIn(
      ValueTypeModel.Family family, String graphQL, String constantsByClass) {
    for (String entry : constantsByClass.split(" ", -1)) {
      int equals = entry.indexOf('=');
      BUILT_IN.put(
          entry.substring(0, equals), new BuiltIn(graphQL, family, entry.substring(equals + 1)));
    }
  }

  private record BuiltIn(String graphQL, ValueTypeModel.Family family, String constant) {}
}
