package io.github.tayberry.samples.musicstore.model;

import static io.github.tayberry.GraphQLWrites.Mutation.UPDATE;

import io.github.tayberry.Caller;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.Parent;
import io.github.tayberry.Permission;
import io.github.tayberry.RowRule;
import io.github.tayberry.WriteKind;
import io.github.tayberry.query.Condition;
import io.github.tayberry.rest.RestResource;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the {@code customer} table. */
@Entity
@Table(name = "customer")
@RestResource
@GraphQLType(
    description = "Someone who buys from the store.",
    fields = {
      "id",
      "firstName",
      "lastName",
      "company",
      "city",
      "country",
      "email",
      "supportRep",
      "invoices"
    },
    queries = {Form.ONE, Form.LIST, Form.PAGINATED, Form.CONNECTION},
    subscriptions = {WriteKind.CREATE, WriteKind.UPDATE, WriteKind.DELETE})
@GraphQLWrites(
    fields = {"firstName", "lastName", "company", "city", "country", "email", "supportRep"},
    mutations = UPDATE,
    errorsAsData = UPDATE,
    permission = @Permission(authenticated = true))
public class Customer {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  @Column(name = "customer_id")
  private Integer id;

  @Column(name = "first_name", length = 40, nullable = false)
  private String firstName;

  @Column(name = "last_name", length = 20, nullable = false)
  private String lastName;

  @Column(length = 80)
  private @Nullable String company;

  @Column(length = 70)
  private @Nullable String address;

  @Column(length = 40)
  private @Nullable String city;

  @Column(length = 40)
  private @Nullable String state;

  @Column(length = 40)
  private @Nullable String country;

  @Column(name = "postal_code", length = 10)
  private @Nullable String postalCode;

  @Column(length = 24)
  private @Nullable String phone;

  @Column(length = 24)
  private @Nullable String fax;

  @Column(length = 60, nullable = false)
  private String email;

  @ManyToOne(fetch = FetchType.LAZY)
  @JoinColumn(name = "support_rep_id")
  private @Nullable Employee supportRep;

  @OneToMany(mappedBy = "customer")
  private List<Invoice> invoices = new ArrayList<>();

  public Integer getId() {
    return id;
  }

  public String getFirstName() {
    return firstName;
  }

  public void setFirstName(String firstName) {
    this.firstName = firstName;
  }

  public String getLastName() {
    return lastName;
  }

  public void setLastName(String lastName) {
    this.lastName = lastName;
  }

  public @Nullable String getCompany() {
    return company;
  }

  public void setCompany(@Nullable String company) {
    this.company = company;
  }

  public @Nullable String getAddress() {
    return address;
  }

  public void setAddress(@Nullable String address) {
    this.address = address;
  }

  public @Nullable String getCity() {
    return city;
  }

  public void setCity(@Nullable String city) {
    this.city = city;
  }

  public @Nullable String getState() {
    return state;
  }

  public void setState(@Nullable String state) {
    this.state = state;
  }

  public @Nullable String getCountry() {
    return country;
  }

  public void setCountry(@Nullable String country) {
    this.country = country;
  }

  public @Nullable String getPostalCode() {
    return postalCode;
  }

  public void setPostalCode(@Nullable String postalCode) {
    this.postalCode = postalCode;
  }

  public @Nullable String getPhone() {
    return phone;
  }

  public void setPhone(@Nullable String phone) {
    this.phone = phone;
  }

  public @Nullable String getFax() {
    return fax;
  }

  public void setFax(@Nullable String fax) {
    this.fax = fax;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public @Nullable Employee getSupportRep() {
    return supportRep;
  }

  public void setSupportRep(@Nullable Employee supportRep) {
    this.supportRep = supportRep;
  }

  public List<Invoice> getInvoices() {
    return invoices;
  }

  @GraphQLField
  static String fullName(@Parent("firstName") String first, @Parent("lastName") String last) {
    return first + " " + last;
  }

  @RowRule
  static Condition visible(CustomerPaths customer, Caller caller) {
    return Roles.employeeOrCustomer(caller, customer.id()::eq);
  }
}
