"""CompInterpreter."""
from generate.language import COMMON, FORMS, Language, counting_loops, operations

COMPINTERPRETER = Language(
    name="compinterpreter",
    extension=".ci",
    type_names={"real": "double"},
    prelude="function string clip(s: string) {\nreturn if (len(s) > 12) toString(len(s)) : s;\n}",
    loops=counting_loops("let <NAME>: int") + (
        "let <NAME>: int = @0 - 1;\ndo {\n<NAME>++;\n@2\n} until (<NAME> >= @1 - 1);",
        "let <NAME>: int = @0 - 1;\nLOOP {\n<NAME>++;\nif (<NAME> > 8) {\nbreak;\n}\n"
        "if (<NAME> >= @1) {\nbreak;\n}\n@2\n}"),
    forms=FORMS | {
        "declare": "let <NAME>: <TYPE> = @0;",
        "declare_empty": "let <NAME>: <TYPE>;",
        "constant": "const <NAME>: <TYPE> = @0;",
        "print_one": "echo @0;",
        "length": "len(@0)",
        "remainder": "truncate(@0 % @1)",
        "block": "{\n@0\n}",
        "function": "function <TYPE> <NAME>(@0) {\n@1\n@2\n}",
        "procedure": "function void <NAME>(@0) {\n@1\n@2\n}",
        "parameter": "<NAME>: <TYPE>",
        "default_parameter": "<NAME>: <TYPE> = @0",
        "argument": "<NAME> = @0",
        "start": "ejecutar <NAME>();",
    },
    operations=COMMON + operations("""
1 int int divisor :: truncate(@0 % @1)
1 int int small :: (@0 ^ @1)
1 int int char :: (@0 + @1)
1 int int bool :: (@0 - @1)
1 int real :: round(@0)
1 int real :: cast(@0 as int)
0.5 int char :: cast(@0 as int)
0.3 int =E[] :: len(@0)
1 int string :: LEN(@0)
1 int =int[] :: sum(@0)
0.3 int =bool[] :: sum(@0)
2 real int divisor :: (@0 / @1)
1 real real real_divisor :: (@0 % @1)
0.5 real real small :: (@0 ^ @1)
0.3 real int :: (@0 $ 3)
1! real real divisor :: (@0 $ @1)
1 real real char :: (@0 * @1)
1 real int :: cast(@0 as double)
1 real =real[] :: sum(@0)
1 real =int[] :: average(@0)
0.4 P =P[] :: max(@0)
0.4 P =P[] :: min(@0)
1 P bool P P :: (if (@0) @1 : @2)
1 char index :: cast(@0 + 240 as char)
1! char int :: cast(truncate(@0 % 7) * 9300 + 200 as char)
1 bool int real :: (@0 < @1)
0.5 bool char int :: (@0 >= @1)
1 bool string string :: (@0 <= @1)
0.2 bool =T :: (@0 == null)
0.2 bool =P :: (@0 is <T>)
0.1 bool =P :: (@0 is null)
3 string string word :: (@0 + @1)
1 string string P :: clip(@0 + @1)
0.5 string char char :: (@0 + @1)
1 string int :: cast(@0 as string)
1 string real :: toString(@0)
1 string string :: upper(@0)
1 string string :: lower(@0)
0.5 string =string[] :: clip(sum(@0))
1 char[] string :: toCharArray(clip(@0) + "abc")
0.5 P[] &P[] :: reverse(@0)
2! P[] size :: new vector <T>[@0]
2! int[][] size size :: new vector int[@0][@1]
4 - &int :: @0++;
2 - &real :: @0--;
1 - &int real :: @0 = @1;
1 - &int bool :: @0 = @1;
0.3 - &E[] :: reverse(@0);
"""))
