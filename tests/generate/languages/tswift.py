"""T-Swift."""
from generate.language import COMMON, FORMS, Language, operations

TSWIFT = Language(
    name="tswift",
    extension=".swift",
    type_names={"int": "Int", "real": "Float", "bool": "Bool", "char": "Character", "string": "String"},
    prelude="func clip(_ s: String) -> String {\nif s.count > 12 {\nreturn String(s.count)\n}\nreturn s\n}",
    has_constant_parameters=True,
    loops=("for <NAME> in @0...@1 - 1 {\n@2\n}",
           "for <NAME> in @0...@1 - 1 {\n@2\n}",
           "var <NAME> = @1\nwhile <NAME> > @0 {\n<NAME> -= 1\n@2\n}",
           "var <NAME> = @0 - 1\nwhile <NAME> + 1 < @1 {\n<NAME> += 1\n@2\n}"),
    forms=FORMS | {
        "declare": "var <NAME>: <TYPE> = @0",
        "declare_empty": "var <NAME>: <TYPE>?",
        "constant": "let <NAME>: <TYPE> = @0",
        "infer": "var <NAME> = @0",
        "assign": "@0 = @1",
        "call": "@0",
        "if": "if @0 {\n@1\n}",
        "guard": "guard @0 else {\n@1\n}",
        "switch": "switch @0 {\n@1\n}",
        "print": "print(@0)",
        "length": "@0.count",
        "remainder": "(@0 % @1)",
        "each": "for <NAME> in @0 {\n@1\n}",
        "each_char": "for <NAME> in clip(@0) {\n@1\n}",
        "function": "func <NAME>(@0) -> <TYPE> {\n@1\n@2\n}",
        "procedure": "func <NAME>(@0) {\n@1\n@2\n}",
        "mutating": "mutating @0",
        "parameter": "<NAME>: <TYPE>",
        "argument": "<NAME>: @0",
        "inout_parameter": "_ <NAME>: inout <TYPE>",
        "inout_argument": "&@0",
        "struct": "struct <NAME> {\n@0\n}",
        "field": "var <NAME>: <TYPE>",
        "construct": "<TYPE>(@0)",
        "field_value": "<NAME>: @0",
        "array_type": "[<TYPE>]",
        "null": "nil",
        "char": '"<NAME>"',
    },
    operations=COMMON + operations("""
3 int int divisor :: (@0 / @1)
3 int int divisor :: (@0 % @1)
0.3 int =E[] :: @0.count
1 int string :: @0.count
1 int real :: Int(@0)
0.5 int numeral :: Int(@0)
0.5 real numeral :: Float(@0)
2 real int :: Float(@0)
0.2 bool =E[] :: @0.isEmpty
0.5 bool string :: @0.isEmpty
1 bool string string :: (@0 < @1)
0.2 bool =T :: (@0 == nil)
0.2 bool P :: (@0 != nil)
3 string string word :: (@0 + @1)
3 string string string :: clip(@0 + @1)
1 string P :: String(@0)
2 E[] E size :: [<T>](repeating: @0, count: @1)
0.5 E[] =E[] :: Array(@0)
1! P[] :: [<T>]()
4 - &int int :: @0 += @1
2 - &int int :: @0 -= @1
2 - &real real :: @0 += @1
1 - &string word :: @0 += @1
2 - &vector:E[] E :: if @0.count < 7 {\\n@0.append(@1)\\n}
0.5 - &vector:E[] index :: if @0.count > 3 {\\n@0.remove(at: @1)\\n}
0.5 - &vector:E[] :: if @0.count > 3 {\\n@0.removeLast()\\n}
1! - &vector:E[] :: @0.removeLast()
"""))
