package orrery.packaging;

import java.util.Map;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** The casts, boxing and widening between a lambda's interface and the code that it calls. */
final class Conversions {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Map<Type, Type> UNBOXED =
      Map.of(
          Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
          Type.getType(Character.class), Type.CHAR_TYPE,
          Type.getType(Byte.class), Type.BYTE_TYPE,
          Type.getType(Short.class), Type.SHORT_TYPE,
          Type.getType(Integer.class), Type.INT_TYPE,
          Type.getType(Long.class), Type.LONG_TYPE,
          Type.getType(Float.class), Type.FLOAT_TYPE,
          Type.getType(Double.class), Type.DOUBLE_TYPE);

  private Conversions() {}

  /** Turns the top of the stack, declared as one type and known to be another, into a third. */
  static void convert(GeneratorAdapter code, Type declared, Type known, Type wanted) {
    if (isPrimitive(declared)) {
      if (isPrimitive(wanted)) {
        code.cast(declared, wanted);
      } else {
        code.valueOf(declared);
      }
      return;
    }
    narrow(code, declared, known);
    if (isPrimitive(wanted)) {
      Type inBox = UNBOXED.getOrDefault(known, wanted);
      code.unbox(inBox);
      code.cast(inBox, wanted);
    } else {
      narrow(code, known, wanted);
    }
  }

  private static void narrow(GeneratorAdapter code, Type from, Type to) {
    if (!from.equals(to) && !to.equals(OBJECT)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }
}
