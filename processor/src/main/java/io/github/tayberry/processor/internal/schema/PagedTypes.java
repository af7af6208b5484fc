package io.github.tayberry.processor.internal.schema;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.internal.words.SchemaWords;
import io.github.tayberry.processor.internal.mirror.Accessors;
import io.github.tayberry.processor.internal.model.ApiModel;
import io.github.tayberry.processor.internal.model.Field;
import io.github.tayberry.processor.internal.model.FieldSource;
import io.github.tayberry.processor.internal.model.Form;
import io.github.tayberry.processor.internal.model.Listing;
import io.github.tayberry.processor.internal.model.Paging;
import io.github.tayberry.processor.internal.model.StoredTypeModel;
import io.github.tayberry.processor.internal.model.mapping.ValueTypeModel;
import io.github.tayberry.processor.internal.sdl.Sdl;
import io.github.tayberry.processor.internal.sdl.SdlType;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.lang.model.element.Element;

/** Adds the types that wrap a page, and the arguments that choose one. */
final class PagedTypes {
  private final ApiModel api;
  private final Sdl sdl;
  private final Leaves leaves;
  private final BiFunction<String, Field, SdlType.Member> fieldOf;

  PagedTypes(
      ApiModel api, Sdl sdl, Leaves leaves, BiFunction<String, Field, SdlType.Member> fieldOf) {
    this.api = api;
    this.sdl = sdl;
    this.leaves = leaves;
    this.fieldOf = fieldOf;
  }

  String resultOf(FieldSource.ToMany list) {
    StoredTypeModel type = api.type(list.target());
    return switch (list.listing().form()) {
      case ONE -> type.name();
      case LIST -> "[" + type.name() + "!]";
      case PAGINATED -> paginated(type);
      case CONNECTION -> connection(type);
    };
  }

  List<SdlType.Member> arguments(Listing listing, boolean atRoot, Element origin) {
    Paging paging = listing.paging();
    String sizes =
        paging.defaultLimit() + " rows by default, and at most " + paging.maxLimit() + ".";
    if (listing.form() == Form.CONNECTION) {
      return List.of(
          SdlType.Member.of(SchemaWords.FIRST, "Int", "", "A page holds " + sizes, origin),
          SdlType.Member.of(SchemaWords.AFTER, "String", "", "", origin),
          SdlType.Member.of(SchemaWords.LAST, "Int", "", "", origin),
          SdlType.Member.of(SchemaWords.BEFORE, "String", "", "", origin));
    }
    String input =
        sdl.shared(
            "input",
            "OffsetPaginationInput",
            "Which rows of a list to return.",
            type ->
                type.add(SdlType.Member.of(SchemaWords.OFFSET, "Int!", "0", "", type.origin))
                    .add(SchemaWords.LIMIT, "Int", ""));
    boolean alwaysPaged = atRoot || listing.form() == Form.PAGINATED;
    return List.of(
        alwaysPaged
            ? SdlType.Member.of(
                SchemaWords.PAGINATION,
                input,
                "{limit: " + paging.defaultLimit() + "}",
                "A page holds at most " + paging.maxLimit() + " rows.",
                origin)
            : SdlType.Member.of(
                SchemaWords.PAGINATION,
                input,
                "",
                "Without it the list is whole. A page holds " + sizes,
                origin));
  }

  private String paginated(StoredTypeModel type) {
    return sdl.shared(
        "type",
        type.name() + "OffsetPaginated",
        "A page of " + type.name() + " rows.",
        page -> {
          String info =
              sdl.shared(
                  "type",
                  "OffsetPaginationInfo",
                  "The offset and limit that a page was cut with.",
                  each ->
                      each.add(SchemaWords.OFFSET, "Int!", "").add(SchemaWords.LIMIT, "Int!", ""));
          page.add(SchemaWords.TOTAL_COUNT, "Int!", "The number of rows on all pages.")
              .add(SchemaWords.PAGE_INFO, info + "!", "")
              .add(SchemaWords.RESULTS, "[" + type.name() + "!]!", "");
          if (type.hasAggregates()) {
            aggregate(type)
                .ifPresent(
                    name ->
                        page.add(
                            SchemaWords.AGGREGATE,
                            name + "!",
                            "Computed over the rows on all pages."));
          }
          addPageFields(type, page);
        });
  }

  private String connection(StoredTypeModel type) {
    return sdl.shared(
        "type",
        type.name() + "Connection",
        "A Relay connection to " + type.name() + " rows.",
        page -> {
          String info =
              sdl.shared(
                  "type",
                  "PageInfo",
                  "Where a connection's page lies among the rest.",
                  each ->
                      each.add(SchemaWords.HAS_NEXT_PAGE, "Boolean!", "")
                          .add("hasPreviousPage", "Boolean!", "")
                          .add("startCursor", "String", "")
                          .add("endCursor", "String", ""));
          String edge =
              sdl.shared(
                  "type",
                  type.name() + "Edge",
                  "",
                  each ->
                      each.add(SchemaWords.CURSOR, "String!", "")
                          .add(SchemaWords.NODE, type.name() + "!", ""));
          page.add(SchemaWords.TOTAL_COUNT, "Int!", "The number of rows on all pages.")
              .add(SchemaWords.PAGE_INFO, info + "!", "")
              .add(SchemaWords.EDGES, "[" + edge + "!]!", "");
          addPageFields(type, page);
        });
  }

  private void addPageFields(StoredTypeModel type, SdlType page) {
    for (Field field : api.inherited(type, each -> each.customMethods().pageFields())) {

      page.add(fieldOf.apply(page.name, field));
    }
  }

  private Optional<String> aggregate(StoredTypeModel type) {
    Map<Field, ValueTypeModel> columns = new LinkedHashMap<>();
    for (Field field : api.inherited(type, StoredTypeModel::fields)) {
      if (field.source() instanceof FieldSource.Column column
          && field.arguments().isEmpty()
          && !api.permits().dependsOnRow(field)
          && EnumSet.of(
                  ValueTypeModel.Family.NUMBER,
                  ValueTypeModel.Family.DATE,
                  ValueTypeModel.Family.TIME,
                  ValueTypeModel.Family.DATE_TIME)
              .contains(column.value().family())) {
        columns.put(field, column.value());
      }
    }
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        sdl.sharedAbout(
            type.name(),
            "type",
            type.name() + "Aggregate",
            "Each value is null over no rows.",
            aggregate -> {
              for (String function :
                  List.of(SchemaWords.SUM, SchemaWords.AVG, SchemaWords.MIN, SchemaWords.MAX)) {
                boolean arithmetic =
                    function.equals(SchemaWords.SUM) || function.equals(SchemaWords.AVG);
                List<Field> fields =
                    columns.keySet().stream()
                        .filter(
                            field ->
                                !arithmetic
                                    || requireNonNull(columns.get(field)).family()
                                        == ValueTypeModel.Family.NUMBER)
                        .toList();
                if (!fields.isEmpty()) {
                  String name =
                      sdl.sharedAbout(
                          type.name(),
                          "type",
                          type.name() + "Aggregate" + Accessors.capitalized(function),
                          "",
                          values ->
                              fields.forEach(
                                  field ->
                                      values.add(
                                          SdlType.Member.of(
                                              field.name(),
                                              resultOf(
                                                  function,
                                                  leaves.use(requireNonNull(columns.get(field)))),
                                              "",
                                              "",
                                              field.origin()))));
                  aggregate.add(function, name + "!", "");
                }
              }
            }));
  }

  private String resultOf(String function, String type) {
    return leaves.builtIn(
        switch (function) {
          case SchemaWords.SUM -> Map.of("Int", "Long", "Long", "BigInt").getOrDefault(type, type);
          case SchemaWords.AVG ->
              type.equals("Decimal") || type.equals("BigInt") ? "Decimal" : "Float";
          default -> type;
        });
  }
}
