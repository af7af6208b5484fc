package io.github.tayberry.it.writes;

import io.github.tayberry.AfterWrite;
import io.github.tayberry.ApiException;
import io.github.tayberry.BeforeWrite;
import io.github.tayberry.Caller;
import io.github.tayberry.Choice;
import io.github.tayberry.ErrorCode;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLInput;
import io.github.tayberry.GraphQLMutation;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.Mutation;
import io.github.tayberry.OperationException;
import io.github.tayberry.OperationMessage;
import io.github.tayberry.WriteKind;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.validation.BeanValidation;
import io.github.tayberry.write.RelationChange;
import io.github.tayberry.write.Writes;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.PreUpdate;
import jakarta.persistence.Version;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Orders with lines, tags and customers, written in every way there is. */
@GraphQLApi(packages = "io.github.tayberry.it.writes")
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
final class Shop {
  static final List<String> events = new CopyOnWriteArrayList<>();

  private Shop() {}

  @Embeddable
  record Address(@Column(length = 10) String street, String city) {}

  @Entity(name = "Buyer")
  @GraphQLType(allFields = true, exclude = "passwordHash")
  @GraphQLWrites(
      fields = {"email", "name", "address", "nicknames", "purchases", "card"},
      nested = {"purchases", "card"},
      key = "email",
      mutations = {Mutation.CREATE, Mutation.UPDATE, Mutation.UPSERT, Mutation.DELETE})
  @GraphQLWrites(
      name = "SignUp",
      form = SignUp.class,
      mutations = {Mutation.CREATE, Mutation.UPDATE},
      namespace = "accounts",
      argument = "form")
  static class Buyer {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @Column(unique = true, nullable = false, length = 40)
    private String email;

    @Size(min = 2)
    private String name;

    private String passwordHash;
    private Address address;

    @ElementCollection
    @Column(length = 5)
    private Set<String> nicknames = new HashSet<>();

    @OneToMany(mappedBy = "buyer")
    private List<Purchase> purchases = new ArrayList<>();

    @OneToOne(mappedBy = "buyer", orphanRemoval = true)
    private Card card;

    protected Buyer() {}

    Buyer(String email) {
      this.email = email;
    }

    void setEmail(String email) {
      this.email = email;
    }

    void setName(String name) {
      this.name = name;
    }

    Address getAddress() {
      return address;
    }

    void setAddress(Address address) {
      this.address = address;
    }

    Set<String> getNicknames() {
      return nicknames;
    }

    List<Purchase> getPurchases() {
      return purchases;
    }

    Card getCard() {
      return card;
    }

    void setCard(Card card) {
      this.card = card;
    }

    String getPasswordHash() {
      return passwordHash;
    }

    void setPasswordHash(String hash) {
      passwordHash = hash;
    }

    @BeforeWrite
    static void hash(Buyer buyer, SignUp form) {
      buyer.setPasswordHash("#" + form.password());
    }
  }

  record SignUp(
      @Email String email,
      @Nullable String name,
      @Size(min = 8) @NotBlank String password,
      String confirmation) {
    SignUp {
      email = email.toLowerCase(Locale.ROOT);
    }

    @AssertTrue(message = "the passwords differ")
    public boolean isConfirmed() {
      return password.equals(confirmation);
    }
  }

  @Entity(name = "Card")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = "code",
      mutations = {})
  static class Card {
    @Id @GeneratedValue private Long id;
    private String code;

    @OneToOne(fetch = FetchType.LAZY, optional = false)
    private Buyer buyer;

    void setCode(String code) {
      this.code = code;
    }

    Buyer getBuyer() {
      return buyer;
    }

    void setBuyer(Buyer buyer) {
      this.buyer = buyer;
    }
  }

  @Entity(name = "Purchase")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"note", "rush", "total", "due", "buyer", "lines", "tags"},
      nested = {"lines", "buyer", "tags"},
      optional = "rush",
      errorsAsData = {
        Mutation.CREATE,
        Mutation.UPDATE,
        Mutation.DELETE,
        Mutation.UPSERT,
        Mutation.UPDATE_MANY
      },
      mutations = {
        Mutation.CREATE,
        Mutation.UPDATE,
        Mutation.DELETE,
        Mutation.UPSERT,
        Mutation.CREATE_MANY,
        Mutation.UPDATE_MANY,
        Mutation.DELETE_MANY,
        Mutation.UPDATE_WHERE,
        Mutation.DELETE_WHERE
      })
  @GraphQLWrites(
      name = "PurchaseNote",
      fields = "note",
      required = {"note", "version"},
      mutations = Mutation.UPDATE)
  static class Purchase {
    @Id @GeneratedValue private Long id;
    @Version private int version;

    @Column(length = 20)
    private String note;

    private boolean rush = true;

    @Column(precision = 5, scale = 2)
    private BigDecimal total;

    private LocalDateTime due;
    private String placedBy;
    private int edits;
    @ManyToOne private Buyer buyer;

    @OneToMany(mappedBy = "purchase", cascade = CascadeType.ALL, orphanRemoval = true)
    private List<Line> lines = new ArrayList<>();

    @ManyToMany private Set<Tag> tags = new HashSet<>();

    String getNote() {
      return note;
    }

    void setNote(String note) {
      this.note = note;
    }

    void setRush(boolean rush) {
      this.rush = rush;
    }

    void setTotal(BigDecimal total) {
      this.total = total;
    }

    void setDue(LocalDateTime due) {
      this.due = due;
    }

    void setPlacedBy(String name) {
      placedBy = name;
    }

    Buyer getBuyer() {
      return buyer;
    }

    void setBuyer(Buyer buyer) {
      this.buyer = buyer;
    }

    List<Line> getLines() {
      return Collections.unmodifiableList(lines);
    }

    void addLine(Line line) {
      lines.add(line);
    }

    void removeLine(Line line) {
      lines.remove(line);
    }

    Set<Tag> getTags() {
      return tags;
    }

    @PreUpdate
    void countEdit() {
      edits++;
    }

    @BeforeWrite(WriteKind.CREATE)
    static void stamp(Purchase purchase, Caller caller) {
      purchase.setPlacedBy(caller.name().orElse("nobody"));
    }

    @BeforeWrite(WriteKind.DELETE)
    void refuseIfKept() {
      if ("keep".equals(note)) {
        throw new OperationException(
            new OperationMessage(OperationMessage.Kind.ERROR, "It has to stay.", "note", "KEPT"));
      }
    }

    @AfterWrite
    static void record(Purchase purchase, WriteKind kind) {
      events.add(kind + " " + purchase.getNote());
      if ("late failure".equals(purchase.getNote())) {
        throw new ApiException(ErrorCode.BAD_USER_INPUT, "Too late.");
      }
    }
  }

  @Entity(name = "Line")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"item", "quantity", "purchase", "parts"},
      nested = "parts",
      mutations = Mutation.UPDATE)
  static class Line {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private Long id;

    @NotBlank
    @Column(length = 10)
    private String item;

    @Min(1)
    private int quantity;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Purchase purchase;

    @OneToMany(mappedBy = "line")
    private Set<Part> parts;

    void setItem(String item) {
      this.item = item;
    }

    void setQuantity(int quantity) {
      this.quantity = quantity;
    }

    Purchase getPurchase() {
      return purchase;
    }

    void setPurchase(Purchase purchase) {
      this.purchase = purchase;
    }

    Set<Part> getParts() {
      return parts;
    }

    void setParts(Set<Part> parts) {
      this.parts = parts;
    }
  }

  @Entity(name = "Part")
  @GraphQLType(allFields = true)
  @GraphQLWrites(
      fields = {"serial", "line"},
      mutations = Mutation.CREATE)
  static class Part {
    @Id private String serial;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Line line;

    void setSerial(String serial) {
      this.serial = serial;
    }

    Line getLine() {
      return line;
    }

    void setLine(Line line) {
      this.line = line;
    }
  }

  @Entity(name = "Tag")
  @GraphQLType(allFields = true, node = true)
  @GraphQLWrites(fields = {"word", "purchases"})
  static class Tag {
    @Id @GeneratedValue private Long id;
    @Version private int version;
    private String word;

    @ManyToMany(mappedBy = "tags")
    private Set<Purchase> purchases = new HashSet<>();

    void setWord(String word) {
      this.word = word;
    }

    Set<Purchase> getPurchases() {
      return purchases;
    }
  }

  @GraphQLInput
  record Gift(@NotBlank String to, @Min(1) int boxes) {}

  @GraphQLMutation(errorsAsData = Choice.YES)
  static Purchase placeRushed(PurchaseInput data, Writes writes) {
    return writes.create(data.toBuilder().note("rush: " + data.note().orElse("-")).build());
  }

  @GraphQLMutation(errorsAsData = Choice.YES, input = true, namespace = "accounts")
  static int sendGift(Gift gift, String line, Writes writes) {
    writes.create(
        PurchaseInput.builder()
            .note(gift.to())
            .lines(
                RelationChange.<Line>none()
                    .withCreate(
                        List.of(LineInput.builder().item(line).quantity(gift.boxes()).build())))
            .build());
    return gift.boxes();
  }

  @GraphQLMutation
  static Purchase retag(
      String id, List<String> set, List<String> remove, String add, Writes writes) {
    RelationChange<Tag> tags =
        RelationChange.<Tag>none()
            .withSet(set)
            .withRemove(remove)
            .withAdd(List.of(add))
            .withUpdate(List.of(TagPartial.builder().id(add).word("added").build()));
    return writes.update(PurchasePartial.builder().id(id).tags(tags).build());
  }

  @GraphQLMutation
  static boolean swallow(Writes writes) {
    writes.create(PurchaseInput.builder().note("first").build());
    try {
      writes.create(PurchaseInput.builder().note("x".repeat(21)).build());
      return true;
    } catch (OperationException refused) {
      return false;
    }
  }

  static Fixture fixture() {
    return new Fixture(
        factory -> ShopApi.builder(factory).validator(BeanValidation.create()),
        Buyer.class,
        Card.class,
        Purchase.class,
        Line.class,
        Part.class,
        Tag.class);
  }

  static void empty(Fixture db) {
    db.write(
        entityManager ->
            Stream.of(
                    "Part",
                    "Line",
                    "Purchase_Tag",
                    "Tag",
                    "Purchase",
                    "Card",
                    "Buyer_nicknames",
                    "Buyer")
                .forEach(
                    table ->
                        entityManager.createNativeQuery("delete from " + table).executeUpdate()));
    events.clear();
  }

  /** Everything that is stored, for comparing before and after. */
  static String contents(Fixture db) {
    return db.run(
            "{ buyers { email name nicknames card { code } } purchases { version note buyer { email } tags { word } } lines { item parts { serial } } tags { word } }")
        .hasNoErrors()
        .json();
  }
}
