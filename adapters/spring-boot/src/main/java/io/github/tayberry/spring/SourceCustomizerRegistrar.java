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

  private static final ClassLoader LOADER = GraphQlSource.class.getClassLoader();

  static final Class<?> TYPE =
      ClassUtils.resolveClassName(ClassUtils.isPresent(BOOT_4, LOADER) ? BOOT_4 : BOOT_3, LOADER);

  @Override
  public void registerBeanDefinitions(
      AnnotationMetadata importer, BeanDefinitionRegistry registry) {
    // Ahead-of-time processing takes no instance supplier, and Boot's search for a schema skips a
    // FactoryBean.
    RootBeanDefinition definition = new RootBeanDefinition(SourceCustomizerRegistrar.class);
    definition.setFactoryMethodName("customizer");
    definition.setAutowireMode(RootBeanDefinition.AUTOWIRE_CONSTRUCTOR);
    definition.setTargetType(TYPE);
    registry.registerBeanDefinition("tayberrySourceCustomizer", definition);
  }

  static Object customizer(BeanFactory beans) {
    return new ProxyFactory(TYPE, (MethodInterceptor) call -> answer(call, beans)).getProxy(LOADER);
  }

  private static @Nullable Object answer(MethodInvocation call, BeanFactory beans) {
    if (ReflectionUtils.isToStringMethod(call.getMethod())) {
      return "Tayberry's GraphQlSourceBuilderCustomizer";
    }
    new HostSchema(beans.getBean(Api.class))
        .addTo((GraphQlSource.SchemaResourceBuilder) requireNonNull(call.getArguments()[0]));
    return null;
  }
}
