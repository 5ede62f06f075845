"""Quetzal. Only the rows marked as risky mistake an element for an array, or the reverse."""
from generate.language import COMMON, FORMS, Language, counting_loops, operations

QUETZAL = Language(
    name="quetzal",
    extension=".qtz",
    type_names={"real": "double", "bool": "boolean", "string": "String"},
    prelude="String clip(String s) {\nreturn s.length() > 12 ? s.subString(2, 9) : s;\n}",
    nullable_primitives=("string",),
    loops=counting_loops("int <NAME>") + ("int <NAME> = @0 - 1;\ndo {\n++<NAME>;\n@2\n} while (<NAME> < @1 - 1);",),
    forms=FORMS | {
        "print": "println(@0);",
        "length": "@0.length()",
        "remainder": "(@0 % @1)",
        "each": "for <NAME> in @0 {\n@1\n}",
        "each_char": "for <NAME> in clip(@0) {\n@1\n}",
        "block": "{\n@0\n}",
        "struct": "struct <NAME> {\n@0\n};",
        "field": "<TYPE> <NAME>,",
        "construct": "<TYPE>(@0)",
        "field_value": "@0",
    },
    operations=COMMON + operations("""
3 int int divisor :: (@0 / @1)
3 int int divisor :: (@0 % @1)
1 int int char :: (@0 + @1)
1 int &int :: (@0++)
1 int &int :: (--@0)
0.5 int int small :: pow(@0, @1)
1 int real :: toInt(@0)
0.3 int =E[] :: @0.length()
1 int string :: @0.length()
0.5 int numeral :: int.parse(@0)
1! int &int[] :: @0.pop()
1! int =int[][] index :: @0[@1]
1! int =int[] index :: @0[@1][0]
0.5 real numeral :: double.parse(@0)
1 real int :: toDouble(@0)
1 real real real_divisor :: (@0 % @1)
0.3 real real small :: pow(@0, @1)
0.5 real real :: sqrt(@0 * 0.0 + 2.5)
1! real real :: sqrt(@0)
0.2 real real :: sin(@0)
0.2 real int :: cos(@0)
0.1 real real :: tan(@0)
0.2 real real :: log10(@0)
1 P bool P P :: (@0 ? @1 : @2)
2 char string index :: (@0 & "año").caracterOfPosition(@1)
1 bool int real :: (@0 < @1)
1 bool string string :: (@0 > @1)
0.3 bool =E[] =E[] :: (@0 == @1)
0.2 bool =E[] :: (@0 == null)
0.5 bool string :: (@0 != null)
1! bool numeral :: boolean.parse(@0)
3 string string word :: (@0 & @1)
0.5 string string T :: clip(@0 & @1)
1 string string small :: clip(@0 ^ @1)
0.2 string =T :: clip(string(@0))
0.5 string P :: clip("<$(@0)>")
0.1 string =T :: typeof(@0)
1 string string index :: (@0 & "xyz").subString(@1, 3)
1 string string :: @0.toUppercase()
1 string string :: @0.toLowercase()
0.5 string bool int word :: (@0 ? @1 : @2)
1 E[] =E[] :: (#@0)
1 E[] =E[] :: @0[begin:end]
0.5 E[] =E[] :: @0[1:3]
1! E[] =E[] index :: @0[@1:end]
1 int[] =int[] int :: (@0#*@1)
1 int[] =int[] divisor :: (@0#%@1)
1 int[][] =int[][] int :: (@0#+@1)
1 real[] =real[] real :: (@0#-@1)
0.3 real[] =real[] :: sin#(@0)
1 bool[] =int[] int :: (@0#>@1)
3 - &int :: @0++;
1 - &real :: --@0;
2 - &vector:E[] E :: if (@0.length() < 7) @0.push(@1);
0.7 - &vector:E[] :: if (@0.length() > 3) @0.pop();
0.3 - P :: print(@0, "");
"""))
