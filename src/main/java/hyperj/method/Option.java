package hyperj.method;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a component of an options record a flag, a macro key and a field of the dialog, named after
 * it: {@code batchSize} is {@code --batch-size} and {@code batch_size=}. Its type is {@code int},
 * {@code double}, {@code boolean}, an enum, {@code List<Integer>} (typed as {@code 100,100}), or
 * {@code OptionalDouble} (a number, or {@code auto} for none).
 */
@Target(ElementType.RECORD_COMPONENT)
@Retention(RetentionPolicy.RUNTIME)
public @interface Option {
  /** One sentence for the help and the manual. */
  String value();

  /** The smallest number allowed, also for each number of a list. */
  double min() default 0;

  /** The largest number allowed, also for each number of a list. */
  double max() default Integer.MAX_VALUE;

  /** Whether only odd numbers are allowed, as for the side of a window. */
  boolean odd() default false;
}
