; Where two patterns capture one node, the later one wins.

[(identifier) (extended_identifier)] @variable

[(comment) (delimited_comment)] @comment
(tool_directive) @keyword.directive
[(psl_text) (psl_property)] @embedded

[(decimal_literal) (based_literal)] @number
[(string_literal) (bit_string_literal)] @string
(character_literal) @character
(null) @constant.builtin
(physical_literal (identifier) @constant)
(enumeration_definition (identifier) @constant)

(_ mark: (identifier) @type)
(_ mark: (applied_name . (identifier) @type))
(_ mark: (selected_name (identifier) @type .))
(subprogram_specification result: (identifier) @type)
(qualified_expression . (identifier) @type)
(type_declaration name: (identifier) @type)
(subtype_declaration name: (identifier) @type)
(nature_declaration name: (identifier) @type)
(subnature_declaration name: (identifier) @type)

(subprogram_specification name: (_) @function)
(procedure_call name: (identifier) @function)
(procedure_call name: (applied_name . (identifier) @function))

(entity_declaration name: (identifier) @module)
(architecture_body name: (identifier) @module)
(architecture_body entity: (identifier) @module)
(configuration_declaration name: (identifier) @module)
(package_declaration name: (identifier) @module)
(package_body name: (identifier) @module)
(component_declaration name: (identifier) @module)
(library_clause (identifier) @module)

(interface_object names: (identifier_list (identifier) @variable.parameter))
(labelled_statement . (identifier) @label)

[
  "access" "across" "after" "alias" "all" "architecture" "array" "assert" "assume" "assume_guarantee" "attribute" "begin"
  "block" "body" "break" "buffer" "bus" "case" "component" "configuration" "constant" "context" "cover" "default"
  "disconnect" "downto" "else" "elsif" "end" "entity" "exit" "fairness" "file" "for" "force" "function" "generate"
  "generic" "group" "guarded" "if" "impure" "in" "inertial" "inout" "is" "label" "library" "limit" "linkage" "literal"
  "loop" "map" "nature" "new" "next" "noise" "of" "on" "open" "others" "out" "package" "parameter" "port" "postponed"
  "procedural" "procedure" "process" "property" "protected" "pure" "quantity" "range" "record" "reference" "register"
  "reject" "release" "report" "restrict" "restrict_guarantee" "return" "select" "sequence" "severity" "shared" "signal"
  "spectrum" "strong" "subnature" "subtype" "terminal" "then" "through" "to" "tolerance" "transport" "type" "unaffected"
  "units" "until" "use" "variable" "wait" "when" "while" "with"
] @keyword
(null_statement "null" @keyword)

(attribute_name "'" . (_) @attribute)

["abs" "and" "mod" "nand" "nor" "not" "or" "rem" "rol" "ror" "sla" "sll" "sra" "srl" "xnor" "xor"] @keyword.operator

[
  "=" "/=" "<" "<=" ">" ">=" "?=" "?/=" "?<" "?<=" "?>" "?>=" "??" "+" "-" "&" "*" "/" "**" ":=" "=>" "==" "<>"
] @operator

["(" ")" "[" "]" "<<" ">>"] @punctuation.bracket
["," ";" ":" "." "|" "'"] @punctuation.delimiter
