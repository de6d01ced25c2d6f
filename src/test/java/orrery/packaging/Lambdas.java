package orrery.packaging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Uses each kind of lambda and method reference, and lists what came of them. */
public final class Lambdas implements Supplier<List<Object>> {
  private final String name;

  private interface Named {
    String name();

    default Supplier<String> shouted() {
      return () -> name() + "!";
    }
  }

  public Lambdas() {
    this("first");
  }

  private Lambdas(String name) {
    this.name = name;
  }

  @Override
  public List<Object> get() {
    List<Object> seen = new ArrayList<>();
    long wide = 1L << 40;
    double real = 0.5;
    seen.add(((LongFunction<String>) more -> name + (wide + more) + real).apply(3));
    seen.add(((Function<String, Lambdas>) Lambdas::new).apply("second").name);
    seen.add(((Function<Lambdas, String>) Lambdas::secret).apply(this));
    seen.add(((Named) this::secret).shouted().get());
    seen.add(((Supplier<Boolean>) () -> super.equals(this)).get());
    seen.add(((IntFunction<int[]>) int[]::new).apply(4).length);
    seen.add(((ToIntFunction<List<String>>) List::size).applyAsInt(List.of("a")));
    seen.add(((BiFunction<Integer, Short, Long>) Long::sum).apply(2, (short) 3));
    seen.add(((IntToDoubleFunction) Math::sqrt).applyAsDouble(9));
    seen.add(((ToLongFunction<Character>) Lambdas::twice).applyAsLong('a'));
    seen.add(((DoubleSupplier) List.of(7).iterator()::next).getAsDouble());
    seen.add(((Supplier<Object>) name::length).get());
    ((LongConsumer) seen::add).accept(wide);
    ((Consumer<Long>) Math::negateExact).accept(wide);
    seen.add(constant() == constant());
    seen.add(((Supplier<String> & Serializable) () -> name).get());
    try {
      erased(Lambdas::twice).apply("no number");
    } catch (ClassCastException e) {
      seen.add("checked");
    }
    return seen;
  }

  private String secret() {
    return name;
  }

  private static int twice(int value) {
    return 2 * value;
  }

  private static Runnable constant() {
    return () -> {};
  }

  @SuppressWarnings("unchecked")
  private static Function<Object, Integer> erased(Function<Integer, Integer> function) {
    return (Function<Object, Integer>) (Function<?, Integer>) function;
  }
}
