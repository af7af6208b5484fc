package io.github.tayberry.processor.support;

import io.github.tayberry.processor.TayberryProcessor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;

/** Tayberry's processor behind proxies, as IntelliJ hands it the compiler's environment. */
public final class WrappedProcessor {
  private WrappedProcessor() {}

  /** A processor for which one method of one of the compiler's services throws. */
  public static Processor failing(Class<?> service, String methodName, Exception failure) {
    Processor processor = new TayberryProcessor();
    return proxy(
        Processor.class,
        (method, arguments) -> {
          if (!method.getName().equals("init")) {
            return method.invoke(processor, arguments);
          }
          processor.init(
              environment((ProcessingEnvironment) arguments[0], service, methodName, failure));
          return null;
        });
  }

  private static ProcessingEnvironment environment(
      ProcessingEnvironment real, Class<?> service, String methodName, Exception failure) {
    return proxy(
        ProcessingEnvironment.class,
        (getter, none) -> {
          Object found = getter.invoke(real, none);
          if (!service.isInstance(found)) {
            return found;
          }
          return proxy(
              service,
              (method, arguments) -> {
                if (method.getName().equals(methodName)) {
                  throw failure;
                }
                return method.invoke(found, arguments);
              });
        });
  }

  private static <T> T proxy(Class<T> type, Handler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            WrappedProcessor.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              try {
                return handler.call(method, arguments);
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }

  private interface Handler {
    Object call(Method method, Object[] arguments) throws Exception;
  }
}
