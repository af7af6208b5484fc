package io.github.tayberry.it.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tayberry.Api;
import io.github.tayberry.Caller;
import io.github.tayberry.GraphQLRequest;
import io.github.tayberry.RequestContext;
import io.github.tayberry.it.support.Answer;
import io.github.tayberry.it.support.BothOutputs;
import io.github.tayberry.it.support.Fixture;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RulesAndPermissionsTest {
  private static final Caller ANN = Caller.of("ann");

  @RegisterExtension static final Fixture clinic = Clinic.fixture();

  @Test
  void aRuleHoldsOnEveryWayToARow() {
    as(
            ANN,
            """
        { patients { name } patient(id: "%1$s") { name } node(id: "%1$s") { id } nodes(ids: ["%1$s"]) { id } patientsPaginated { totalCount aggregate { max { auditCount } } }
          everyone { name } doctors { load favourite { name } favouriteName patients { name } patientsPaginated(pagination: {offset: 2}) { totalCount results { name } } } }"""
                .formatted(patient(3)))
        .hasData(
            """
            {patients: [{name: 'p1'}, {name: 'p2'}], patient: null, node: null, nodes: [null], patientsPaginated: {totalCount: 2, aggregate: {max: {auditCount: 0}}},
              everyone: [{name: 'p1'}, {name: 'p2'}],
              doctors: [{load: 2, favourite: null, favouriteName: null, patients: [{name: 'p1'}, {name: 'p2'}], patientsPaginated: {totalCount: 2, results: []}}]}""");
  }

  @Test
  void aRuleHoldsInFilters() {
    for (String filter :
        List.of(
            "{patients: {name: {exact: \"p3\"}}}",
            "{favourite: {name: {exact: \"p3\"}}}",
            "{hasFavourite: true}",
            "{load: {exact: 3}}",
            "{favourite: {id: {exact: \"" + patient(3) + "\"}}}")) {
      as(ANN, "{ doctors(filters: " + filter + ") { id } }").hasData("{doctors: []}");
    }
    as(Caller.of("bob"), "{ doctors(filters: {favourite: {name: {exact: \"p3\"}}}) { id } }")
        .hasData("{doctors: [{id: '1'}]}");
  }

  @Test
  void aRequiredRelationToARuledTypeIsNullable() {
    assertThat(clinic.typeOf("Patient.ward")).isEqualTo("Ward");
  }

  @Test
  void aCachedPlanCarriesNoCallersValues() {
    for (int round = 0; round < 2; round++) {
      assertThat(as(ANN, "{ wards { keeper } }").all("keeper")).containsExactly("ann");
      assertThat(as(Caller.of("bob"), "{ wards { keeper } }").all("keeper")).containsExactly("bob");
    }
  }

  @Test
  void aRuleOrACheckThatThrowsDenies() {
    as(Caller.anonymous(), "{ wards { id } }").hasError("UNAUTHENTICATED").ranStatements(0);
    assertThat(
            as(ANN, "{ doctors { risky } }")
                .hasError("FORBIDDEN")
                .hasPartialData("{doctors: [{risky: null}]}")
                .json())
        .doesNotContain("directory");
  }

  @Test
  void aGuardedFieldIsNotEvenSelected() {
    Answer answer =
        as(ANN, "{ patients(pagination: {limit: 1}) { name fee insurer } }")
            .hasError("FORBIDDEN", "Patient.fee");

    assertThat(
            answer
                .hasPartialData("{patients: [{name: 'p1', fee: null, insurer: null}]}")
                .columns(0))
        .containsExactly("name");
    assertThat(answer.at("/errors")).hasSize(1);
    as(Caller.of("ann", "billing"), "{ patients(pagination: {limit: 1}) { fee insurer } }")
        .hasData("{patients: [{fee: 10, insurer: 'acme'}]}");
    as(Caller.of("ann", "admin", "billing"), "{ doctors { nobody } }").hasError("FORBIDDEN");
  }

  @Test
  void aGuardedFieldCannotBeFilteredOrderedOrAggregated() {
    for (String field :
        List.of(
            "patients(filters: {fee: {gt: 1}})",
            "patients(filters: {NOT: {insurer: {exact: \"acme\"}}})",
            "patients(order: {fee: ASC})",
            "patients(filters: {owing: true})",
            "doctors(filters: {patients: {fee: {gt: 1}}})",
            "doctors(order: {favourite: {fee: ASC}})")) {
      as(ANN, "{ " + field + " { id } }").hasError("FORBIDDEN").ranStatements(0);
    }
    as(ANN, "{ patientsPaginated { aggregate { sum { fee } } } }")
        .hasError("FORBIDDEN")
        .hasPartialData("{patientsPaginated: {aggregate: {sum: {fee: null}}}}");
    as(ANN, "mutation { updatePatientsWhere(filters: {fee: {gt: 1}}, data: {name: \"x\"}) { id } }")
        .hasError("FORBIDDEN");
  }

  @Test
  void checksOnTheParentOrTheResultCostNoStatementAndRuleOutSearching() {
    Answer answer = as(ANN, "{ patients { notes diet } }").ranStatements(1).hasError("FORBIDDEN");

    answer.hasPartialData("{patients: [{notes: 'n', diet: 'soup'}, {notes: null, diet: null}]}");
    assertThat(answer.at("/errors")).hasSize(1);
    assertThat(Stream.of("PatientFilter.notes", "PatientOrder.diet").map(clinic::typeOf))
        .containsOnlyNulls();
    as(ANN, "{ a: echo(text: \"hi\") b: echo(text: \"hello\") }")
        .hasError("FORBIDDEN")
        .hasPartialData("{a: 'hi', b: null}");
  }

  @Test
  void aGuardedTypeIsClosedOnEveryPath() {
    for (String document :
        List.of(
            "{ audits { id } }",
            "{ audit(id: 1) { id } }",
            "{ patients { audits { id } } }",
            "{ patients(filters: {hasAudits: true}) { id } }")) {
      as(ANN, document).hasError("FORBIDDEN", "Audit");
    }
    as(Caller.anonymous(), "{ audits { id } }").hasError("UNAUTHENTICATED");
    assertThat(as(Caller.of("ann", "admin"), "{ patients { auditCount } }").all("auditCount"))
        .containsExactly("1", "1");
  }

  @Test
  void aHiddenRowLooksLikeAMissingOneToAWrite() {
    for (String mutation :
        List.of(
            "updatePatient(data: {id: \"%s\", name: \"x\"})",
            "deletePatient(data: {id: \"%s\"})",
            "updateWard(data: {id: 1, patients: {add: \"%s\"}})")) {
      Answer hidden =
          as(ANN, "mutation { " + mutation.formatted(patient(3)) + " { id } }")
              .hasError("NOT_FOUND");

      assertThat(hidden.json())
          .isEqualTo(as(ANN, "mutation { " + mutation.formatted(patient(9)) + " { id } }").json());
    }
    as(ANN, "mutation { createPatient(data: {wardId: 2}) { id } }").hasError("NOT_FOUND", "wardId");
    as(
            ANN,
            "mutation { updatePatientsWhere(filters: {name: {exact: \"p3\"}}, data: {name: \"x\"}) { id } }")
        .hasData("{updatePatientsWhere: []}");
  }

  @Test
  void aWriteCannotMoveARowOutOfSight() {
    as(ANN, "mutation { updateWard(data: {id: 1, keeper: \"bob\"}) { id } }").hasError("FORBIDDEN");
    as(ANN, "{ wards { id } }").hasData("{wards: [{id: '1'}]}");
  }

  @Test
  void theRuleForWritesIsStricter() {
    for (String mutation :
        List.of(
            "updatePatient(data: {id: \"%s\", name: \"x\"})",
            "deletePatient(data: {id: \"%s\"})",
            "updatePatientsWhere(filters: {id: {exact: \"%s\"}}, data: {name: \"x\"})",
            "updateDoctor(data: {id: 1, patients: {remove: \"%s\"}})")) {
      as(Caller.of("ann", "admin"), "mutation { " + mutation.formatted(patient(2)) + " { id } }")
          .hasError("FORBIDDEN");
    }
  }

  @Test
  void replacingAListLeavesItsHiddenMembers() {
    as(
            Caller.of("bob", "admin"),
            "mutation { updateDoctor(data: {id: 1, patients: {set: []}}) { load } }")
        .hasData("{updateDoctor: {load: 0}}");

    as(ANN, "{ doctor(id: 1) { load } }").hasData("{doctor: {load: 2}}");
    as(
            Caller.of("bob", "admin"),
            "mutation { updateDoctor(data: {id: 1, patients: {add: \"%s\"}}) { load } }"
                .formatted(patient(3)))
        .hasData("{updateDoctor: {load: 1}}");
  }

  @Test
  void operationsInputFieldsAndNestedInputsEachHaveTheirPermission() {
    String update = "mutation { updatePatient(data: {id: \"" + patient(1) + "\", %s}) { name } }";

    as(Caller.anonymous(), update.formatted("name: \"x\""))
        .hasError("UNAUTHENTICATED")
        .ranStatements(0);
    as(ANN, update.formatted("fee: null")).hasError("FORBIDDEN", "fee").ranStatements(0);
    as(ANN, update.formatted("doctors: {update: {id: 1, name: \"x\"}}"))
        .hasError("FORBIDDEN", "doctors.update.0");
    as(Caller.of("ann", "billing"), update.formatted("fee: 10"))
        .hasData("{updatePatient: {name: 'p1'}}");
  }

  @Test
  void introspectionCanBeTurnedOffAndNoErrorSuggestsAName() {
    Api closed = clinic.api(api -> api.introspection(false));

    clinic
        .run(closed, GraphQLRequest.of("{ ... on Query { a: __schema { types { name } } } }"))
        .hasError("GRAPHQL_VALIDATION_FAILED", "Introspection");
    clinic.run(closed, GraphQLRequest.of("{ __typename }")).hasData("{__typename: 'Query'}");
    assertThat(
            clinic
                .run(closed, GraphQLRequest.of("{ doctors { nam } }"))
                .hasError("GRAPHQL_VALIDATION_FAILED")
                .json())
        .doesNotContain("name'", "mean");
  }

  @Test
  void aCountBesideAPageHasTheJoinsOfItsRule() {
    GraphQLRequest request =
        GraphQLRequest.of("{ patients { doctors(pagination: {limit: 1}) { load } } }")
            .withContext(RequestContext.empty().withCaller(ANN));

    assertThat(clinic.run(request).all("load")).isNotEmpty().containsOnly("2");
  }

  @Test
  void bothOutputsAgreeOnDenials() {
    List<Answer> answers =
        BothOutputs.agree(
            clinic,
            RequestContext.empty().withCaller(ANN),
            Map.of(
                "text",
                List.of("\"é\\n\"", "\"too long\""),
                "id",
                List.of("1", '"' + patient(1) + '"'),
                "ids",
                List.of("[\"" + patient(3) + "\", \"" + patient(2) + "\"]")));

    assertThat(answers)
        .anyMatch(answer -> answer.json().contains("FORBIDDEN"))
        .anyMatch(answer -> answer.at("/errors").isMissingNode());
  }

  private static Answer as(Caller caller, String document) {
    return clinic.run(
        GraphQLRequest.of(document).withContext(RequestContext.empty().withCaller(caller)));
  }

  private static String patient(int key) {
    return Base64.getEncoder().encodeToString(("Patient:" + key).getBytes(UTF_8));
  }
}
