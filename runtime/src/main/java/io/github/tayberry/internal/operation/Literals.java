package io.github.tayberry.internal.operation;

import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.NullValue;
import graphql.language.ObjectField;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a literal of a document as the JSON value that it spells. */
public final class Literals {
  private Literals() {}

  public static @Nullable Object toJson(
      Value<?> literal, Function<String, @Nullable Object> variables) {
    if (literal instanceof StringValue text) {
      return text.getValue();
    } else if (literal instanceof IntValue whole) {
      return narrowest(whole.getValue());
    } else if (literal instanceof FloatValue fraction) {
      return fraction.getValue();
    } else if (literal instanceof BooleanValue flag) {
      return flag.isValue();
    } else if (literal instanceof EnumValue constant) {
      return constant.getName();
    } else if (literal instanceof VariableReference variable) {
      return variables.apply(variable.getName());
    } else if (literal instanceof ArrayValue array) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Value<?> item : array.getValues()) {
        items.add(toJson(item, variables));
      }
      return items;
    } else if (literal instanceof ObjectValue object) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      for (ObjectField field : object.getObjectFields()) {
        fields.put(field.getName(), toJson(field.getValue(), variables));
      }
      return fields;
    }
    return null;
  }

  public static Value<?> fromJson(@Nullable Object json) {
    if (json instanceof Map<?, ?> fields) {
      ObjectValue.Builder object = ObjectValue.newObjectValue();
      fields.forEach(
          (name, value) ->
              object.objectField(new ObjectField(String.valueOf(name), fromJson(value))));
      return object.build();
    } else if (json instanceof List<?> items) {
      ArrayValue.Builder array = ArrayValue.newArrayValue();
      items.forEach(item -> array.value(fromJson(item)));
      return array.build();
    } else if (json instanceof Boolean flag) {
      return BooleanValue.of(flag);
    } else if (json instanceof Number number) {
      BigDecimal decimal = new BigDecimal(number.toString());
      return decimal.scale() <= 0 ? new IntValue(decimal.toBigInteger()) : new FloatValue(decimal);
    }
    return json == null ? NullValue.of() : StringValue.of(json.toString());
  }

  private static Number narrowest(BigInteger whole) {
    if (whole.bitLength() < Integer.SIZE) {
      return whole.intValue();
    }
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }
}
