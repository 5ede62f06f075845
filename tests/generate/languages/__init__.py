"""One module for each language."""
from generate.languages.compinterpreter import COMPINTERPRETER
from generate.languages.oakland import OAKLAND
from generate.languages.quetzal import QUETZAL
from generate.languages.tswift import TSWIFT

LANGUAGES = {language.name: language for language in (OAKLAND, TSWIFT, COMPINTERPRETER, QUETZAL)}
