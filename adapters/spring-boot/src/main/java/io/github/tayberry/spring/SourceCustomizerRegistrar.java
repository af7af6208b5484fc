package io.github.tayberry.spring;

import static java.util.Objects.requireNonNull;

import io.github.tayberry.Api;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Registers the {@code GraphQlSourceBuilderCustomizer} that adds the generated schema. Boot 4 moved
 * that interface, so a proxy implements whichever one the application has.
 */
final class SourceCustomizerRegistrar implements ImportBeanDefinitionRegistrar {
  private static final String BOOT_4 =
      "org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer";
  private static final String BOOT_3 =
      "org.springframework.boot.autoconfigure.graphql.GraphQlSourceBuilderCustomizer";

  private final BeanFactory beans;
  private final ClassLoader loader;

  SourceCustomizerRegistrar(BeanFactory beans, ClassLoader loader) {
    this.beans = beans;
    this.loader = loader;
  }

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata importer, BeanDefinitionRegistry registry) {
    Class<?> type =
        ClassUtils.resolveClassName(ClassUtils.isPresent(BOOT_4, loader) ? BOOT_4 : BOOT_3, loader);
    RootBeanDefinition definition = new RootBeanDefinition(type);
    definition.setInstanceSupplier(
        () -> new ProxyFactory(type, (MethodInterceptor) this::answer).getProxy(loader));
    registry.registerBeanDefinition("tayberrySourceCustomizer", definition);
  }

  private @Nullable Object answer(MethodInvocation call) {
    if (ReflectionUtils.isToStringMethod(call.getMethod())) {
      return "Tayberry's GraphQlSourceBuilderCustomizer";
    }
    new HostSchema(beans.getBean(Api.class))
        .addTo((GraphQlSource.SchemaResourceBuilder) requireNonNull(call.getArguments()[0]));
    return null;
  }
}
