package io.github.tayberry.quarkus.deployment;

import io.github.tayberry.quarkus.internal.ApiProducer;
import io.github.tayberry.quarkus.internal.ServedApi;
import io.github.tayberry.quarkus.internal.TayberryRecorder;
import io.github.tayberry.spi.ApiDefinition;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.SyntheticBeanBuildItem;
import io.quarkus.arc.deployment.UnremovableBeanBuildItem;
import io.quarkus.arc.processor.DotNames;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.BuildSteps;
import io.quarkus.deployment.annotations.ExecutionTime;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.deployment.builditem.RunTimeConfigurationDefaultBuildItem;
import io.quarkus.deployment.builditem.ShutdownListenerBuildItem;
import io.quarkus.deployment.builditem.nativeimage.ReflectiveClassBuildItem;
import io.quarkus.deployment.builditem.nativeimage.RuntimeInitializedClassBuildItem;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.vertx.http.deployment.HttpRootPathBuildItem;
import io.quarkus.vertx.http.deployment.RouteBuildItem;
import io.quarkus.vertx.http.deployment.WebsocketSubProtocolsBuildItem;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jboss.jandex.AnnotationTarget;
import org.jboss.jandex.DotName;
import org.jboss.jandex.IndexView;

/** Finds the generated API, makes beans of its resolvers, and gives it a route. */
@BuildSteps(onlyIf = TayberrySteps.Enabled.class)
public final class TayberrySteps {
  /** For Quarkus. */
  public TayberrySteps() {}

  @BuildStep
  FeatureBuildItem feature() {
    return new FeatureBuildItem("tayberry");
  }

  @BuildStep
  @Record(ExecutionTime.RUNTIME_INIT)
  SyntheticBeanBuildItem definition(
      TayberryBuildConfig config,
      CombinedIndexBuildItem index,
      TayberryRecorder recorder,
      BuildProducer<ReflectiveClassBuildItem> reflection) {
    String apiClass = GeneratedApi.find(config, index.getIndex()).className();
    reflection.produce(ReflectiveClassBuildItem.builder(apiClass).methods().build());
    return SyntheticBeanBuildItem.configure(ApiDefinition.class)
        .scope(Singleton.class)
        .supplier(recorder.definition(apiClass))
        .setRuntimeInit()
        .done();
  }

  @BuildStep
  void beans(
      TayberryBuildConfig config,
      CombinedIndexBuildItem index,
      BuildProducer<AdditionalBeanBuildItem> beans,
      BuildProducer<UnremovableBeanBuildItem> kept) {
    List<Class<?>> resolvers =
        TayberryRecorder.definitionIn(GeneratedApi.find(config, index.getIndex()).className())
            .resolverClasses();
    AdditionalBeanBuildItem.Builder added =
        AdditionalBeanBuildItem.builder()
            .addBeanClasses(ApiProducer.class, ServedApi.class)
            .setDefaultScope(DotNames.SINGLETON)
            .setUnremovable();
    resolvers.stream()
        .filter(type -> isOwnBean(type, index.getIndex()))
        .forEach(added::addBeanClass);
    beans.produce(added.build());
    kept.produce(UnremovableBeanBuildItem.beanTypes(resolvers.toArray(Class<?>[]::new)));
    kept.produce(
        UnremovableBeanBuildItem.beanTypes(
            CurrentIdentityAssociation.class, CurrentVertxRequest.class));
  }

  @BuildStep
  @Record(ExecutionTime.RUNTIME_INIT)
  RouteBuildItem route(
      TayberryBuildConfig config, HttpRootPathBuildItem paths, TayberryRecorder recorder) {
    return paths
        .routeBuilder()
        .route(config.path())
        .routeConfigKey("quarkus.tayberry.path")
        .handler(recorder.handler())
        .blockingRoute()
        .displayOnNotFoundPage("GraphQL")
        .build();
  }

  /** Quarkus initializes classes while it builds a native image, and this one holds a Random. */
  @BuildStep
  RuntimeInitializedClassBuildItem randomIds() {
    return new RuntimeInitializedClassBuildItem("graphql.util.IdGenerator");
  }

  @BuildStep
  @Record(ExecutionTime.RUNTIME_INIT)
  ShutdownListenerBuildItem shutdown(TayberryRecorder recorder) {
    return new ShutdownListenerBuildItem(recorder.shutdownListener());
  }

  @BuildStep
  void sockets(
      BuildProducer<WebsocketSubProtocolsBuildItem> protocols,
      BuildProducer<RunTimeConfigurationDefaultBuildItem> defaults) {
    protocols.produce(new WebsocketSubProtocolsBuildItem("graphql-transport-ws"));
    protocols.produce(new WebsocketSubProtocolsBuildItem("graphql-ws"));
    // Clients send a message as one frame, and Vert.x's default is half of the endpoint's limit.
    defaults.produce(
        new RunTimeConfigurationDefaultBuildItem(
            "quarkus.http.websocket-server.max-frame-size", "262144"));
  }

  /** Whether a resolver class is itself the bean, and not a subclass or what a producer gives. */
  private static boolean isOwnBean(Class<?> type, IndexView index) {
    DotName name = DotName.createSimple(type);
    return !Modifier.isAbstract(type.getModifiers())
        && index.getAllKnownSubclasses(name).isEmpty()
        && index.getAnnotations(DotNames.PRODUCES).stream()
            .noneMatch(use -> producedBy(use.target()).equals(name));
  }

  private static DotName producedBy(AnnotationTarget producer) {
    return producer.kind() == AnnotationTarget.Kind.FIELD
        ? producer.asField().type().name()
        : producer.asMethod().returnType().name();
  }

  static final class Enabled implements BooleanSupplier {
    private final TayberryBuildConfig config;

    Enabled(TayberryBuildConfig config) {
      this.config = config;
    }

    @Override
    public boolean getAsBoolean() {
      return config.enabled();
    }
  }
}
