"""OakLand, and its twin in Java. The twin calls stop() where it meets what Java cannot say; see Course.java."""
from generate.language import COMMON, FORMS, Language, counting_loops, operations

OAKLAND = Language(
    name="oakland",
    extension=".oak",
    type_names={"real": "float", "bool": "boolean"},
    prelude='string clip(string s) {\nreturn s.length > 12 ? toString(s.length) : s;\n}',
    loops=counting_loops("int <NAME>"),
    forms=FORMS | {
        "infer": "var <NAME> = @0;",
        "print": "System.out.println(@0);",
        "length": "@0.length",
        "remainder": "(@0 % @1)",
        "each": "for (<TYPE> <NAME> : @0) {\n@1\n}",
        "block": "{\n@0\n}",
        "struct": "struct <NAME> {\n@0\n}",
        "field": "<TYPE> <NAME>;",
        "construct": "<TYPE>{@0}",
        "field_value": "<NAME>: @0",
        "inner_function": "@0",
    },
    java_forms={
        "program": "class <NAME> extends Course {\n@0\n}",
        "global": "static @0",
        "top_level": "static {\n@0\n}",
        "declare_empty": "<TYPE> <NAME> = (<TYPE>) stop();",
        "infer": "<TYPE> <NAME> = @0;",
        "copy": "copy(@0)",
        "print": "println(new Object[] {@0});",
        "function": "static <TYPE> <NAME>(@0) {\n@1\n@2\n}",
        "procedure": "static void <NAME>(@0) {\n@1\n@2\n}",
        "inner_function": "stop();",
        "unknown": "((<TYPE>) stop())",
        "null": "((<TYPE>) stop())",
        "array": "(new <TYPE> {@0})",
        "struct": "static class <NAME> {\n@0\n}",
        "construct": "((<TYPE>) make(new <TYPE>(), @0))",
        "field_value": '"<NAME>", (<TYPE>) @0',
        "real": "<NAME>f",
    },
    operations=COMMON + operations("""
3 int int divisor :: (@0 / @1)
3 int int divisor :: (@0 % @1)
0.3 int =E[] :: @0.length
1 int string :: @0.length :: @0.length()
0.2 int =P[] P :: @0.indexOf(@1) :: indexOf(@0, @1)
0.5 int numeral :: parseInt(@0)
0.5 real numeral :: parseFloat(@0)
1 real int real_divisor :: (@0 / @1) :: divide(@0, @1)
1 bool int real :: (@0 < @1)
1 P bool P P :: (@0 ? @1 : @2)
0.5 real bool int real :: (@0 ? @1 : @2)
0.2 bool =T :: (@0 == null) :: isNull(@0)
0.2 bool P :: (@0 != null) :: (!isNull(@0))
3 string string word :: (@0 + @1)
3 string string string :: clip(@0 + @1)
1 string P :: toString(@0) :: text(@0)
1 string string :: toUpperCase(@0) :: @0.toUpperCase()
1 string string :: toLowerCase(@0) :: @0.toLowerCase()
0.2 string =P[] :: clip(@0.join()) :: clip(join(@0, ","))
0.2 string =P[] word :: clip(@0.join(@1)) :: clip(join(@0, @1))
0.1 string =T :: (typeof @0) :: "<OAKLAND>"
2 P[] size :: (new <T>[@0]) :: filled(new <T>[@0])
2 int[][] size size :: (new int[@0][@1]) :: matrix(@0, @1)
1! S0[] size :: (new S0[@0]) :: ((S0[]) stop())
4 - &int int :: @0 += @1;
2 - &int int :: @0 -= @1;
2 - &real real :: @0 += @1;
1 - &real int :: @0 -= @1;
1 - &string word :: @0 += @1;
2 - &int :: @0++;
1 - &real :: @0--;
"""))
