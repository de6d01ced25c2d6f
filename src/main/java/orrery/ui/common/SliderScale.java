package orrery.ui.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import orrery.plugin.Parameter;

/** Turns a numeric parameter's values into places from 0 to 1 along a slider, and back. */
record SliderScale(double min, double max, boolean log, boolean whole) {
  static SliderScale of(Parameter parameter) {
    return new SliderScale(
        parameter.min(),
        parameter.max(),
        parameter.isLog(),
        parameter.kind() == Parameter.Kind.INTEGER);
  }

  double placeOf(double value) {
    return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
  }

  /** A value that is short to read, since no hand places a slider to more than three digits. */
  double valueAt(double place) {
    double exact = log ? min * Math.pow(max / min, place) : min + (max - min) * place;
    BigDecimal value = BigDecimal.valueOf(exact);
    int decimals = 2 - (int) Math.floor(Math.log10(max - min));
    value = log ? value.round(new MathContext(3)) : value.setScale(decimals, RoundingMode.HALF_UP);
    double rounded = whole ? Math.rint(log ? value.doubleValue() : exact) : value.doubleValue();
    return Math.max(min, Math.min(max, rounded));
  }

  /** The least move by arrow key that changes the value at this place. */
  double keyStep(double place) {
    double value = valueAt(place);
    return whole ? Math.max(0.01, placeOf(value + 1) - placeOf(value)) : 0.01;
  }
}
