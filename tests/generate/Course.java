import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** OakLand's built-ins, from its manual, for the twins to inherit. */
public class Course {
    /** Thrown where the program goes beyond what Java can say, as with a null int. */
    public static class Stop extends RuntimeException {}

    public static final StringBuilder output = new StringBuilder();

    public static Object stop() {
        throw new Stop();
    }

    public static String clip(String s) {
        return s.length() > 12 ? "" + s.length() : s;
    }

    public static boolean isNull(Object value) {
        return value == null;
    }

    public static float divide(float a, float b) {
        if (b == 0) throw new ArithmeticException();
        return a / b;
    }

    static String numeral(String s) {
        if (!s.matches("\\s*[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?\\s*")) throw new NumberFormatException();
        return s.trim();
    }

    public static int parseInt(String s) {
        return new BigDecimal(numeral(s)).toBigInteger().intValueExact();
    }

    public static float parseFloat(String s) {
        return Float.parseFloat(numeral(s));
    }

    public static <T> T filled(T array) {
        if (array instanceof String[]) java.util.Arrays.fill((String[]) array, "");
        return array;
    }

    public static int[][] matrix(int rows, int columns) {
        if (rows < 1 || columns < 1) throw new NegativeArraySizeException();
        return new int[rows][columns];
    }

    @SuppressWarnings("unchecked")
    public static <T> T copy(T array) {
        if (!array.getClass().isArray()) return array;
        Object result = Array.newInstance(array.getClass().getComponentType(), Array.getLength(array));
        for (int i = 0; i < Array.getLength(array); i++) Array.set(result, i, copy(Array.get(array, i)));
        return (T) result;
    }

    public static int indexOf(Object array, Object value) {
        for (int i = 0; i < Array.getLength(array); i++) {
            Object element = Array.get(array, i);
            if (value instanceof Float ? (float) element == (float) value : element.equals(value)) return i;
        }
        return -1;
    }

    public static String join(Object array, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        for (int i = 0; i < Array.getLength(array); i++) joined.add(text(Array.get(array, i)));
        return joined.toString();
    }

    /** Sets a struct's fields from their names and values, in turn. */
    public static Object make(Object struct, Object... fields) {
        try {
            for (int i = 0; i < fields.length; i += 2) field(struct, (String) fields[i]).set(struct, fields[i + 1]);
            return struct;
        } catch (ReflectiveOperationException error) {
            throw new AssertionError(error);
        }
    }

    static Field field(Object struct, String name) throws NoSuchFieldException {
        Field field = struct.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    /** Before Java 19, Float.toString sometimes gives a digit more than is needed. */
    static String shortest(float value) {
        if (value == 0 || !Float.isFinite(value)) return Float.toString(value);
        BigDecimal exact = new BigDecimal(Math.abs(value)), decimal = null;
        for (int digits = 2; decimal == null; digits++)
            for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode)).stripTrailingZeros();
                if (decimal == null && Float.parseFloat(rounded.toString()) == Math.abs(value)) decimal = rounded;
            }
        int exponent = decimal.precision() - decimal.scale() - 1;
        boolean isPlain = exponent >= -3 && exponent < 7;
        String digits = (isPlain ? decimal : decimal.movePointLeft(exponent).stripTrailingZeros()).toPlainString();
        return (value < 0 ? "-" : "") + digits + (digits.contains(".") ? "" : ".0") + (isPlain ? "" : "E" + exponent);
    }

    static String quoted(Object value) {
        if (value instanceof Character) return "'" + value + "'";
        return value instanceof String ? "\"" + value + "\"" : text(value);
    }

    public static String text(Object value) {
        if (value instanceof Float) return shortest((Float) value);
        if (value.getClass().isArray()) {
            StringJoiner joined = new StringJoiner(value instanceof String[] ? ", " : ",", "[", "]");
            for (int i = 0; i < Array.getLength(value); i++) joined.add(quoted(Array.get(value, i)));
            return joined.toString();
        }
        if (!value.getClass().isMemberClass()) return value.toString();
        StringJoiner joined = new StringJoiner(", ", value.getClass().getSimpleName() + "{", "}");
        try {
            for (Field field : value.getClass().getDeclaredFields())
                joined.add(field.getName() + ": " + quoted(field(value, field.getName()).get(value)));
        } catch (ReflectiveOperationException error) {
            throw new AssertionError(error);
        }
        return joined.toString();
    }

    public static void println(Object[] values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) {
            String text = text(value);
            if (line.length() > 0 && !text.isEmpty() && !Character.isWhitespace(text.charAt(0))
                    && !Character.isWhitespace(line.charAt(line.length() - 1))) line.append(' ');
            line.append(text);
        }
        output.append(line).append('\n');
    }
}
