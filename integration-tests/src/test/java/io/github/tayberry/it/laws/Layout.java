package io.github.tayberry.it.laws;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Where {@link Mappings} keeps its data, written down with no help from Hibernate or Tayberry. */
final class Layout {
  private Layout() {}

  /** The entities, each after those that its foreign keys point to. */
  static final List<String> ENTITIES =
      List.of(
          "Plain", "Coded", "Veiled", "Soft", "Detail", "Listed", "Owner", "Partner", "Child",
          "Guarded", "Orphan", "Step", "Tied", "Ranked");

  static final String TAGS = "Owner_tags";

  static final List<String> LINK_TABLES =
      List.of(TAGS, "Owner_listeds", "Owner_linkSet", "Owner_linkBag", "Owner_linkList");

  static final List<Relation> RELATIONS =
      List.of(
          reference("eager", "Plain"),
          reference("lazy", "Plain"),
          reference("dangling", "Plain", Trait.UNCONSTRAINED),
          reference("via", "Plain"),
          new Relation(
              "Owner",
              "coded",
              "Coded",
              "Owner",
              "id",
              "coded_code",
              Set.of(Trait.SINGLE, Trait.BY_CODE)),
          reference("veiled", "Veiled"),
          reference("lazyVeiled", "Veiled"),
          reference("soft", "Soft"),
          reference("detail", "Detail", Trait.ORPHANS, Trait.NESTED),
          reference("parent", "Owner"),
          new Relation(
              "Owner", "offspring", "Owner", "Owner", "parent_id", "id", Set.of(Trait.INVERSE)),
          members("partner", "Partner", Trait.INVERSE, Trait.SINGLE),
          members("children", "Child", Trait.INVERSE),
          members("guardeds", "Guarded", Trait.INVERSE),
          members("orphans", "Orphan", Trait.INVERSE, Trait.ORPHANS),
          members("steps", "Step", Trait.INVERSE, Trait.ORDERED),
          members("tieds", "Tied"),
          members("rankeds", "Ranked", Trait.ORDERED),
          links("listeds", "Listed"),
          links("linkSet", "Veiled"),
          links("linkBag", "Veiled"),
          links("linkList", "Veiled", Trait.ORDERED),
          new Relation(
              "Veiled",
              "owners",
              "Owner",
              "Owner_linkSet",
              "member_id",
              "owner_id",
              Set.of(Trait.INVERSE)),
          back("Partner"),
          back("Child"),
          back("Guarded"),
          back("Orphan"),
          back("Step"));

  /** Each unique index, as its table and then its columns. */
  static final List<List<String>> UNIQUE =
      List.of(
          List.of("Owner", "detail_id"),
          List.of("Partner", "owner_id"),
          List.of("Orphan", "owner_id", "score"),
          List.of("Owner_listeds", "member_id"));

  /** The tables that share an entity's key and hold its columns. */
  static List<String> tablesOf(String name) {
    return switch (name) {
      case "Owner" -> List.of("Owner", "Owner_notes", "Owner_via");
      case "Guarded" -> List.of("Joined", "Guarded");
      default -> List.of(name);
    };
  }

  /** The flag that hides an entity's rows from the API, or null. */
  static String hiddenBy(String entity) {
    return Map.of("Veiled", "hidden", "Soft", "deleted", "Guarded", "secret").get(entity);
  }

  static List<Relation> relationsOf(String entity) {
    return RELATIONS.stream().filter(relation -> relation.entity().equals(entity)).toList();
  }

  static Relation relation(String field) {
    return RELATIONS.stream().filter(each -> each.field().equals(field)).findFirst().orElseThrow();
  }

  enum Trait {
    SINGLE,
    INVERSE,
    ORPHANS,
    ORDERED,
    NESTED,
    UNCONSTRAINED,
    BY_CODE
  }

  /** One end of a relation. Each link is a row of the table that has both columns set. */
  record Relation(
      String entity,
      String field,
      String target,
      String table,
      String ownColumn,
      String targetColumn,
      Set<Trait> traits) {
    boolean is(Trait trait) {
      return traits.contains(trait);
    }

    boolean isInOwnRow() {
      return ownColumn.equals("id");
    }

    boolean isInTargetRow() {
      return targetColumn.equals("id");
    }

    /** What the target column holds for a target. A row's code is its id, negated. */
    int keyOf(int id) {
      return is(Trait.BY_CODE) ? -id : id;
    }

    @Override
    public String toString() {
      return entity + "." + field;
    }
  }

  private static Relation reference(String field, String target, Trait... traits) {
    return new Relation(
        "Owner",
        field,
        target,
        "Owner",
        "id",
        field.toLowerCase(Locale.ROOT) + "_id",
        EnumSet.of(Trait.SINGLE, traits));
  }

  private static Relation back(String entity) {
    return new Relation(entity, "owner", "Owner", entity, "id", "owner_id", Set.of(Trait.SINGLE));
  }

  private static Relation members(String field, String target, Trait... traits) {
    return new Relation(
        "Owner", field, target, target, "owner_id", "id", EnumSet.of(Trait.NESTED, traits));
  }

  private static Relation links(String field, String target, Trait... traits) {
    return new Relation(
        "Owner",
        field,
        target,
        "Owner_" + field,
        "owner_id",
        "member_id",
        EnumSet.of(Trait.NESTED, traits));
  }
}
