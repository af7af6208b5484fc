package io.github.tayberry.it.access;

import io.github.tayberry.Caller;
import io.github.tayberry.FilterField;
import io.github.tayberry.Form;
import io.github.tayberry.GraphQLApi;
import io.github.tayberry.GraphQLField;
import io.github.tayberry.GraphQLQuery;
import io.github.tayberry.GraphQLType;
import io.github.tayberry.GraphQLWrites;
import io.github.tayberry.GraphQLWrites.Mutation;
import io.github.tayberry.Listing;
import io.github.tayberry.Parent;
import io.github.tayberry.Permission;
import io.github.tayberry.Result;
import io.github.tayberry.RowRule;
import io.github.tayberry.it.support.Fixture;
import io.github.tayberry.query.Condition;
import io.github.tayberry.query.NumberExpression;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each caller sees their own ward and its patients. Ann has ward 1, and Bob has ward 2. */
@GraphQLApi(packages = "io.github.tayberry.it.access", denyByDefault = true)
final class Clinic {
  private Clinic() {}

  @Entity(name = "Ward")
  @GraphQLType(allFields = true)
  @PermitAll
  @GraphQLWrites(
      fields = {"keeper", "patients"},
      mutations = Mutation.UPDATE,
      permission = @Permission(authenticated = true))
  static class Ward {
    @Id int id;
    String keeper;

    @OneToMany(mappedBy = "ward")
    List<Patient> patients = new ArrayList<>();

    void setKeeper(String keeper) {
      this.keeper = keeper;
    }

    List<Patient> getPatients() {
      return patients;
    }

    @RowRule
    static Condition own(WardPaths ward, Caller caller) {
      return ward.keeper().eq(caller.name().orElseThrow());
    }
  }

  @Entity(name = "Patient")
  @GraphQLType(
      allFields = true,
      node = true,
      aggregates = true,
      queries = {Form.ONE, Form.LIST, Form.PAGINATED})
  @Permission
  @GraphQLWrites(
      fields = {"name", "fee", "ward", "doctors"},
      nested = "doctors",
      permission = @Permission(authenticated = true),
      fieldPermissions =
          @GraphQLWrites.FieldPermission(
              field = "fee",
              permission = @Permission(roles = "billing")),
      mutations = {Mutation.CREATE, Mutation.UPDATE, Mutation.DELETE, Mutation.UPDATE_WHERE})
  static class Patient {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Integer id;

    String name;
    boolean locked;

    @Permission(roles = "billing")
    Integer fee;

    @Permission(roles = "billing", silent = true)
    String insurer = "acme";

    @Permission(check = "unlocked")
    String notes = "n";

    @Permission(check = "notSecret", silent = true)
    String diet;

    @ManyToOne(optional = false)
    Ward ward;

    @ManyToMany Set<Doctor> doctors = new HashSet<>();

    @OneToMany(mappedBy = "patient")
    List<Audit> audits = new ArrayList<>();

    void setName(String name) {
      this.name = name;
    }

    void setFee(Integer fee) {
      this.fee = fee;
    }

    Ward getWard() {
      return ward;
    }

    void setWard(Ward ward) {
      this.ward = ward;
    }

    Set<Doctor> getDoctors() {
      return doctors;
    }

    @RowRule
    static Condition inOwnWard(PatientPaths patient, Caller caller) {
      return caller.name().map(name -> patient.ward().keeper().eq(name)).orElse(Condition.never());
    }

    @RowRule(writes = true)
    static Condition open(PatientPaths patient) {
      return patient.locked().eq(false);
    }

    static boolean unlocked(@Parent("locked") boolean locked) {
      return !locked;
    }

    static boolean notSecret(@Result String diet) {
      return !"secret".equals(diet);
    }

    @GraphQLField
    static NumberExpression<Integer> auditCount(PatientPaths patient) {
      return patient.audits().count();
    }

    @FilterField
    @RolesAllowed("billing")
    static Condition owing(PatientPaths patient, boolean owing) {
      return owing ? patient.fee().gt(0) : patient.fee().eq(0);
    }
  }

  @Entity(name = "Doctor")
  @GraphQLType(allFields = true)
  @PermitAll
  @GraphQLWrites(
      fields = {"name", "patients"},
      mutations = Mutation.UPDATE,
      permission = @Permission(roles = "admin"))
  static class Doctor {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Integer id;

    String name;
    @ManyToOne Patient favourite;

    @ManyToMany(mappedBy = "doctors")
    @GraphQLField(list = @Listing(forms = {Form.LIST, Form.PAGINATED}))
    Set<Patient> patients = new HashSet<>();

    void setName(String name) {
      this.name = name;
    }

    Set<Patient> getPatients() {
      return patients;
    }

    @GraphQLField
    static NumberExpression<Integer> load(DoctorPaths doctor) {
      return doctor.patients().count();
    }

    @GraphQLField
    static @Nullable String favouriteName(@Parent("favourite.name") String name) {
      return name;
    }

    @GraphQLField
    @DenyAll
    static String nobody() {
      return "never";
    }

    @GraphQLField
    @Permission(check = "broken")
    static String risky() {
      return "never";
    }

    @SuppressWarnings("DoNotCallSuggester")
    static boolean broken() {
      throw new IllegalStateException("the directory is down");
    }
  }

  @Entity(name = "Audit")
  @GraphQLType(allFields = true)
  @RolesAllowed("admin")
  static class Audit {
    @Id int id;
    @ManyToOne Patient patient;
  }

  @GraphQLQuery
  @Permission(authenticated = true)
  static List<Patient> everyone(EntityManager entityManager) {
    return PatientPaths.select().list(entityManager);
  }

  @GraphQLQuery
  @Permission(check = "isShort")
  static String echo(String text) {
    return text;
  }

  static boolean isShort(@Result String text) {
    return text.length() < 5;
  }

  static Fixture fixture() {
    return new Fixture(ClinicApi::builder, Ward.class, Patient.class, Doctor.class, Audit.class)
        .withData(Clinic::admit);
  }

  /** Patients 1 and 2 are Ann's, and 2 is locked. Patient 3 is Bob's. Doctor 1 has them all. */
  private static void admit(EntityManager entityManager) {
    Doctor doctor = new Doctor();
    entityManager.persist(doctor);
    for (String keeper : List.of("ann", "bob")) {
      Ward ward = new Ward();
      ward.id = keeper.equals("ann") ? 1 : 2;
      ward.keeper = keeper;
      entityManager.persist(ward);
      for (String name : ward.id == 1 ? List.of("p1", "p2") : List.of("p3")) {
        Patient patient = new Patient();
        patient.name = name;
        patient.locked = name.equals("p2");
        patient.diet = patient.locked ? "secret" : "soup";
        patient.fee = 10;
        patient.ward = ward;
        patient.doctors.add(doctor);
        entityManager.persist(patient);
        doctor.favourite = patient;
        Audit audit = new Audit();
        audit.id = patient.id;
        audit.patient = patient;
        entityManager.persist(audit);
      }
    }
  }
}
