package io.github.tayberry.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;

/** What the starter itself looks up in a native image. The processor lists the model's classes. */
final class NativeHints implements RuntimeHintsRegistrar {
  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    hints.resources().registerPattern(GeneratedApis.RESOURCES);
    GeneratedApis.classesByRoot(loader)
        .forEach(
            (root, api) ->
                hints
                    .reflection()
                    .registerType(TypeReference.of(root))
                    .registerMethod(
                        GeneratedApis.definitionMethod(api, loader), ExecutableMode.INVOKE));
    hints
        .reflection()
        .registerType(SourceCustomizerRegistrar.TYPE, MemberCategory.INVOKE_PUBLIC_METHODS)
        .registerType(WrittenResult.Verbatim.class, MemberCategory.INVOKE_DECLARED_METHODS);
    hints
        .proxies()
        .registerJdkProxy(AopProxyUtils.completeJdkProxyInterfaces(SourceCustomizerRegistrar.TYPE));
  }
}
