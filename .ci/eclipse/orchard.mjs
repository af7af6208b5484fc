// A small project as data, the sources that it stands for, and the edits that a developer makes to it.

export function newOrchard() {
  return {
    serial: 0,
    typeName: "Fruit",
    comment: "What it is called.",
    attributes: { Fruit: [], Color: [] },
    tastes: ["SWEET", "SOUR"],
    finders: [{ name: "Finder", listed: true, parameter: "prefix", nullable: false, comment: "By first letters." }],
    crate: { name: "Crate", linked: true },
    mistake: false,
  };
}

const HEADER = `package orchard;

import io.github.tayberry.*;
import io.github.tayberry.query.*;
import jakarta.persistence.*;
import java.util.*;
import org.jspecify.annotations.*;
`;

/** The text of each class, by its name. */
export function sourcesOf(orchard) {
  const attributes = (entity) => orchard.attributes[entity].map((name) => `/** The ${name}. */ @NonNull String ${name};`).join("\n  ");
  const listed = ["Fruit", "Color", ...orchard.finders.filter((each) => each.listed).map((each) => each.name)];
  const sources = {
    Orchard: `
@GraphQLApi(types = {${listed.map((name) => `${name}.class`).join(", ")}}, javadoc = true)
public class Orchard {}`,
    Taste: `
public enum Taste { ${orchard.tastes.map((taste) => `/** Tastes ${taste}. */ ${taste}`).join(", ")} }`,
    Color: `
@Entity
@GraphQLType(allFields = true${orchard.mistake ? ', exclude = "colour"' : ""})
public class Color {
  @Id Long id;
  @OneToMany(mappedBy = "color") List<Fruit> fruits;
  ${attributes("Color")}
}`,
    Fruit: `
/** A fruit on sale. */
@Entity
@GraphQLType(name = "${orchard.typeName}", allFields = true)
@GraphQLWrites(fields = "name")
public class Fruit {
  @Id @GeneratedValue Long id;
  /** ${orchard.comment} */
  @Column(nullable = false) String name;
  Taste taste;
  @ManyToOne Color color;
  ${orchard.crate?.linked ? `@ManyToOne ${orchard.crate.name} crate;` : ""}
  ${attributes("Fruit")}

  void setName(String name) { this.name = name; }

  @FilterField
  static Condition search(FruitPaths fruit, String text) { return fruit.name().containsIgnoreCase(text); }
}`,
    Scratch: `
class Scratch {}`,
  };
  for (const { name, parameter, nullable, comment } of orchard.finders) {
    sources[name] = `
public class ${name} {
  /** ${comment} */
  @GraphQLQuery
  static Select<Fruit> by${name}(String ${parameter}, List<${nullable ? "@Nullable " : ""}String> tags) {
    return FruitPaths.select().where(fruit -> fruit.name().startsWith(${parameter}));
  }
}`;
  }
  if (orchard.crate) {
    sources[orchard.crate.name] = `
/** A box of fruit. */
@Entity
@GraphQLType(allFields = true)
public class ${orchard.crate.name} { @Id Long id; /** In grams. */ @NonNull Integer weight; }`;
  }
  return Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, `${HEADER}${text}\n`]));
}

/** Each edit takes the orchard, a function that picks from a list, and a number that is new. */
export const EDITS = {
  "add an attribute": (orchard, pick, n) => orchard.attributes[pick(["Fruit", "Color"])].push(`note${n}`),
  "delete an attribute": (orchard, pick) => orchard.attributes[pick(["Fruit", "Color"])].pop(),
  "change an attribute's comment": (orchard, pick, n) => (orchard.comment = `Its name, take ${n}.`),
  "add an enum constant first": (orchard, pick, n) => orchard.tastes.unshift(`TASTE_${n}`),
  "rename the type": (orchard, pick, n) => (orchard.typeName = `Crop${n}`),
  "change a resolver's comment": (orchard, pick, n) => (pick(orchard.finders).comment = `Finds, take ${n}.`),
  "rename a parameter": (orchard, pick, n) => (pick(orchard.finders).parameter = `start${n}`),
  "toggle a nullable element": (orchard, pick) => (pick(orchard.finders).nullable ^= true),
  "rename a resolver class": (orchard, pick, n) => (pick(orchard.finders).name = `Seeker${n}`),
  "write a resolver class, or list the one that was written": (orchard, pick, n) => {
    const written = orchard.finders.find((each) => !each.listed);
    if (written) written.listed = true;
    else orchard.finders.push({ name: `Finder${n}`, listed: false, parameter: "text", nullable: true, comment: "New." });
  },
  "delete a resolver class": (orchard) => orchard.finders.length > 1 && orchard.finders.shift(),
  "write an entity, link it or delete it": (orchard, pick, n) => {
    if (!orchard.crate) orchard.crate = { name: `Crate${n}`, linked: false };
    else if (!orchard.crate.linked) orchard.crate.linked = true;
    else orchard.crate = null;
  },
  "rename an entity": (orchard, pick, n) => orchard.crate && (orchard.crate.name = `Box${n}`),
};
