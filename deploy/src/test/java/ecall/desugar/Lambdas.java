package ecall.desugar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** One of each kind of lambda and method reference, and what each gives. */
public final class Lambdas implements Supplier<List<Object>> {
  private interface Greeting {
    static Supplier<String> standard() {
      return () -> "static in an interface";
    }

    default Supplier<String> own() {
      return () -> "default in " + getClass().getSimpleName();
    }
  }

  private final class Inner implements Greeting {
    private Inner(String unused) {}

    Supplier<Long> outersSecret() {
      return Lambdas.this::secret;
    }
  }

  private long secret() {
    return 1L << 40;
  }

  private static Runnable capturingNothing() {
    return () -> {};
  }

  @Override
  public List<Object> get() {
    long wide = secret();
    double half = 0.5;
    List<Object> results = new ArrayList<>();
    Consumer<Object> droppingItsResult = results::add;
    LongSupplier capturing = () -> (long) (wide * half) + secret() + results.size();
    Function<String, Inner> constructor = Inner::new;
    IntFunction<int[]> array = int[]::new;
    IntToLongFunction widening = Long::reverse;
    BiFunction<Integer, Integer, Integer> boxing = Math::max;
    ToLongFunction<Integer> unboxingAndWidening = Long::reverse;
    Function<Character, Integer> characterAsNumber = Integer::reverse;
    ToIntFunction<List<Integer>> unboxingItsResult = Collections::max;
    Predicate<List<String>> ofInterface = List::isEmpty;

    droppingItsResult.accept(capturing.getAsLong());
    results.add(constructor.apply("").outersSecret().get());
    results.add(constructor.apply("").own().get() + Greeting.standard().get());
    results.add(array.apply(3).length);
    results.add(widening.applyAsLong(-2) + unboxingAndWidening.applyAsLong(3));
    results.add(boxing.andThen(String::valueOf).apply(2, 7));
    results.add(characterAsNumber.apply('a'));
    results.add(unboxingItsResult.applyAsInt(List.of(5)));
    results.add(ofInterface.negate().test(List.of()));
    results.add(capturingNothing().equals(capturingNothing()));
    return results;
  }
}
