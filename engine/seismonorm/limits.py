"""Bounds on input, set well above real use, so that a hostile file is refused in seconds."""

MAX_TEXT_BYTES = 100 * 2**20
MAX_RULE_FILE_BYTES = 2**20
MAX_NESTING = 50
# Values in one YAML or JSON file, with every alias counted as expanded.
MAX_VALUES = 5_000_000
MAX_ALIASED_VALUES = 500_000
MAX_RULE_FILE_VALUES = 50_000
MAX_JSON_ESCAPES = 10_000_000
MAX_ELEMENTS = 500_000
# Numbers in one list, and in all the lists that a building file takes from other files.
MAX_LIST_ITEMS = 500_000
MAX_VALUE_LENGTH = 200
MAX_FAULTS = 200
MAX_EXPRESSION_LENGTH = 10_000
MAX_EXPRESSION_DEPTH = 60
# Terms in one rule once its named parts and tables are written out.
MAX_RULE_TERMS = 50_000
MAX_LOOP_DEPTH = 7
MAX_DERIVATION_DEPTH = 60
MAX_RANGE = 10_000
# Steps of loops and items of lists, for one rule on one element.
MAX_RULE_WORK = 3_000_000
# Of a workbook once it is unpacked.
MAX_WORKBOOK_BYTES = 200 * 2**20
MAX_WORKBOOK_CELLS = 3_000_000
# Empty ones too. Twice what a sheet can have.
MAX_WORKBOOK_ROWS = 2**21
MAX_STYLE_BYTES = 5 * 2**20
MAX_UPLOAD_BYTES = 200 * 2**20
MAX_FORM_BYTES = 16 * 2**20
# The values of missing facts that one rule tries on one element, and the largest set whose members it varies.
MAX_CASES = 256
MAX_CASE_MEMBERS = 8
