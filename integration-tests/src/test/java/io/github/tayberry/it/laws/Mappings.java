package io.github.tayberry.it.laws;

import static io.github.tayberry.GraphQLWrites.Mutation.CREATE_MANY;
import static io.github.tayberry.GraphQLWrites.Mutation.DELETE_MANY;
import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE_MANY;

import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.SecondaryTable;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.hibernate.annotations.NotFound;
import org.hibernate.annotations.NotFoundAction;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.SoftDelete;

/** One owner with every kind of relation. {@link Layout} describes the tables that it maps to. */
@GraphQLApi(packages = "io.github.tayberry.it.laws")
final class Mappings {
  private Mappings() {}

  @MappedSuperclass
  abstract static class Item {
    @Id Integer id;
    @Version int version;
    String name;
    Integer score;

    Integer getId() {
      return id;
    }

    void setId(Integer id) {
      this.id = id;
    }

    void setName(String name) {
      this.name = name;
    }

    void setScore(Integer score) {
      this.score = score;
    }
  }

  @Entity(name = "Owner")
  @SecondaryTable(name = "Owner_notes")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {
        "id",
        "name",
        "score",
        "note",
        "tags",
        "eager",
        "lazy",
        "dangling",
        "via",
        "coded",
        "veiled",
        "lazyVeiled",
        "soft",
        "detail",
        "partner",
        "parent",
        "offspring",
        "children",
        "guardeds",
        "orphans",
        "steps",
        "tieds",
        "rankeds",
        "listeds",
        "linkSet",
        "linkBag",
        "linkList"
      },
      nested = {
        "detail",
        "partner",
        "children",
        "guardeds",
        "orphans",
        "steps",
        "tieds",
        "rankeds",
        "listeds",
        "linkSet",
        "linkBag",
        "linkList"
      },
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Owner extends Item {
    @Column(table = "Owner_notes")
    String note;

    @ElementCollection
    @CollectionTable(name = "Owner_tags", joinColumns = @JoinColumn(name = "owner_id"))
    @Column(name = "tag")
    Set<String> tags = new HashSet<>();

    @ManyToOne Plain eager;

    @ManyToOne(fetch = FetchType.LAZY)
    Plain lazy;

    @ManyToOne
    @NotFound(action = NotFoundAction.IGNORE)
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Plain dangling;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinTable(
        name = "Owner_via",
        joinColumns = @JoinColumn(name = "id"),
        inverseJoinColumns = @JoinColumn(name = "via_id"))
    Plain via;

    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "coded_code", referencedColumnName = "code")
    Coded coded;

    @ManyToOne Veiled veiled;

    @ManyToOne(fetch = FetchType.LAZY)
    Veiled lazyVeiled;

    @ManyToOne Soft soft;

    @OneToOne(fetch = FetchType.LAZY, orphanRemoval = true)
    Detail detail;

    @OneToOne(mappedBy = "owner")
    Partner partner;

    @ManyToOne(fetch = FetchType.LAZY)
    Owner parent;

    @OneToMany(mappedBy = "parent")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Owner> offspring = new HashSet<>();

    @OneToMany(mappedBy = "owner")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Child> children = new ArrayList<>();

    @OneToMany(mappedBy = "owner")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Guarded> guardeds = new HashSet<>();

    @OneToMany(mappedBy = "owner", cascade = CascadeType.ALL, orphanRemoval = true)
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Orphan> orphans = new HashSet<>();

    @OneToMany(mappedBy = "owner")
    @OrderColumn(name = "place")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Step> steps = new ArrayList<>();

    @OneToMany
    @JoinColumn(name = "owner_id")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Tied> tieds = new HashSet<>();

    @OneToMany
    @JoinColumn(name = "owner_id")
    @OrderColumn(name = "place")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Ranked> rankeds = new ArrayList<>();

    @OneToMany
    @JoinTable(
        name = "Owner_listeds",
        joinColumns = @JoinColumn(name = "owner_id"),
        inverseJoinColumns = @JoinColumn(name = "member_id"))
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Listed> listeds = new HashSet<>();

    @ManyToMany
    @JoinTable(
        name = "Owner_linkSet",
        joinColumns = @JoinColumn(name = "owner_id"),
        inverseJoinColumns = @JoinColumn(name = "member_id"))
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Veiled> linkSet = new HashSet<>();

    @ManyToMany
    @JoinTable(
        name = "Owner_linkBag",
        joinColumns = @JoinColumn(name = "owner_id"),
        inverseJoinColumns = @JoinColumn(name = "member_id"))
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Veiled> linkBag = new ArrayList<>();

    @ManyToMany
    @JoinTable(
        name = "Owner_linkList",
        joinColumns = @JoinColumn(name = "owner_id"),
        inverseJoinColumns = @JoinColumn(name = "member_id"))
    @OrderColumn(name = "place")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    List<Veiled> linkList = new ArrayList<>();

    void setNote(String note) {
      this.note = note;
    }

    Set<String> getTags() {
      return tags;
    }

    Plain getEager() {
      return eager;
    }

    void setEager(Plain eager) {
      this.eager = eager;
    }

    Plain getLazy() {
      return lazy;
    }

    void setLazy(Plain lazy) {
      this.lazy = lazy;
    }

    Plain getDangling() {
      return dangling;
    }

    void setDangling(Plain dangling) {
      this.dangling = dangling;
    }

    Plain getVia() {
      return via;
    }

    void setVia(Plain via) {
      this.via = via;
    }

    Coded getCoded() {
      return coded;
    }

    void setCoded(Coded coded) {
      this.coded = coded;
    }

    Veiled getVeiled() {
      return veiled;
    }

    void setVeiled(Veiled veiled) {
      this.veiled = veiled;
    }

    Veiled getLazyVeiled() {
      return lazyVeiled;
    }

    void setLazyVeiled(Veiled lazyVeiled) {
      this.lazyVeiled = lazyVeiled;
    }

    Soft getSoft() {
      return soft;
    }

    void setSoft(Soft soft) {
      this.soft = soft;
    }

    Detail getDetail() {
      return detail;
    }

    void setDetail(Detail detail) {
      this.detail = detail;
    }

    Partner getPartner() {
      return partner;
    }

    void setPartner(Partner partner) {
      this.partner = partner;
    }

    Owner getParent() {
      return parent;
    }

    void setParent(Owner parent) {
      this.parent = parent;
    }

    Set<Owner> getOffspring() {
      return offspring;
    }

    List<Child> getChildren() {
      return children;
    }

    Set<Guarded> getGuardeds() {
      return guardeds;
    }

    Set<Orphan> getOrphans() {
      return orphans;
    }

    List<Step> getSteps() {
      return steps;
    }

    Set<Tied> getTieds() {
      return tieds;
    }

    List<Ranked> getRankeds() {
      return rankeds;
    }

    Set<Listed> getListeds() {
      return listeds;
    }

    Set<Veiled> getLinkSet() {
      return linkSet;
    }

    List<Veiled> getLinkBag() {
      return linkBag;
    }

    List<Veiled> getLinkList() {
      return linkList;
    }
  }

  @Entity(name = "Plain")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Plain extends Item {}

  /** Referred to by a column that is not its key. */
  @Entity(name = "Coded")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Coded extends Item {
    @Column(unique = true)
    Integer code;

    @Override
    void setId(Integer id) {
      super.setId(id);
      code = -id;
    }
  }

  @Entity(name = "Veiled")
  @SQLRestriction("hidden = false")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owners"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Veiled extends Item {
    boolean hidden;

    @ManyToMany(mappedBy = "linkSet")
    @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
    Set<Owner> owners = new HashSet<>();

    Set<Owner> getOwners() {
      return owners;
    }
  }

  @Entity(name = "Soft")
  @SoftDelete
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Soft extends Item {}

  @Entity(name = "Detail")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Detail extends Item {}

  @Entity(name = "Partner")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owner"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Partner extends Item {
    @OneToOne(fetch = FetchType.LAZY)
    Owner owner;

    Owner getOwner() {
      return owner;
    }

    void setOwner(Owner owner) {
      this.owner = owner;
    }
  }

  @Entity(name = "Child")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owner"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Child extends Item {
    @ManyToOne Owner owner;

    Owner getOwner() {
      return owner;
    }

    void setOwner(Owner owner) {
      this.owner = owner;
    }
  }

  @Entity(name = "Joined")
  @Inheritance(strategy = InheritanceType.JOINED)
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  abstract static class Joined extends Item {}

  @Entity(name = "Guarded")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owner"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Guarded extends Joined {
    boolean secret;

    @ManyToOne(fetch = FetchType.LAZY)
    Owner owner;

    Owner getOwner() {
      return owner;
    }

    void setOwner(Owner owner) {
      this.owner = owner;
    }

    @RowRule
    static Condition open(GuardedPaths row) {
      return row.secret().eq(false);
    }
  }

  @Entity(name = "Orphan")
  @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"owner_id", "score"}))
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owner"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Orphan extends Item {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    Owner owner;

    Owner getOwner() {
      return owner;
    }

    void setOwner(Owner owner) {
      this.owner = owner;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Orphan orphan && Objects.equals(getId(), orphan.getId());
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(getId());
    }
  }

  @Entity(name = "Step")
  @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"owner_id", "place"}))
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score", "owner"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Step extends Item {
    @ManyToOne(fetch = FetchType.LAZY)
    Owner owner;

    Owner getOwner() {
      return owner;
    }

    void setOwner(Owner owner) {
      this.owner = owner;
    }
  }

  @Entity(name = "Tied")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Tied extends Item {}

  @Entity(name = "Ranked")
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Ranked extends Item {}

  @Entity(name = "United")
  @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
  @Cache(usage = CacheConcurrencyStrategy.READ_WRITE)
  abstract static class United extends Item {}

  @Entity(name = "Listed")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"id", "name", "score"},
      mutations = {CREATE_MANY, UPDATE_MANY, DELETE_MANY})
  static class Listed extends United {}

  static Fixture fixture() {
    return new Fixture(
        MappingsApi::builder,
        Owner.class,
        Plain.class,
        Coded.class,
        Veiled.class,
        Soft.class,
        Detail.class,
        Partner.class,
        Child.class,
        Joined.class,
        Guarded.class,
        Orphan.class,
        Step.class,
        Tied.class,
        Ranked.class,
        United.class,
        Listed.class);
  }
}
