// One HCGS command, without its label. The trees are typed in src/dialects/hcgs/ast.ts.
// Only the first three letters of a command count, and letter case never does.

{{
  const FLAGS = new Set(["BEMA", "DVORHD", "ESC", "FEATURE", "FEHL", "INT", "ISOP", "JA", "NEIN", "PBEZ", "PESC",
    "PINT", "SCHR", "SYMB", "TEXT", "VALD", "VORHD"]);
  const NAME_LENGTH = 31;
  const variable = (type, spelling) => {
    const sigil = type === "text" ? "$" : type === "number" ? "%" : "";
    return { kind: "variable", type, spelling, key: sigil + spelling.slice(0, NAME_LENGTH).toUpperCase() };
  };
  const chain = (head, tail) => tail.reduce((left, [operator, right]) => ({ kind: "arithmetic", operator, left, right }), head);
  const logic = (operator, head, tail) => tail.reduce((left, right) => ({ kind: "logic", operator, left, right }), head);
  const literal = (value) => ({ kind: "literal", value });
}}

{
  // Blanks separate the values of a POINT line, so its expressions may hold none.
  let tight = false;
}

Command
  = "REM"i text:Rest { return { kind: "comment", text }; }
  / @(Assignment / Control / Menu / Input / Variables / Files / Bracket) Blank? !.

// ---- Control

Control
  = "STA"i More _ menu:Digits { return { kind: "start", menu }; }
  / "END"i More restores:(_ "1")? { return { kind: "end", restores: restores !== null }; }
  / "IFE"i More { return { kind: "ifend" }; }
  / "IF"i !NamePart _ condition:Condition _ action:("THEN"i { return undefined; } / Goto / Assignment)
    { return { kind: "if", condition, action }; }
  / "ELS"i More { return { kind: "else" }; }
  / "FOR"i More _ counter:NumberVariable _ ":=" _ from:Value _ "TO"i _ to:Value
    { return { kind: "for", counter, from, to }; }
  / "NEX"i More _ counter:NumberVariable { return { kind: "next", counter }; }
  / "WHI"i More _ condition:Condition { return { kind: "while", condition }; }
  / "WHE"i More { return { kind: "whend" }; }
  / "REP"i More { return { kind: "repeat" }; }
  / "UNT"i More _ condition:Condition { return { kind: "until", condition }; }
  / Goto
  / "CAL"i More Blank name:FileName { return { kind: "call", name, returns: true }; }
  / "MAK"i More Blank name:FileName { return { kind: "call", name, returns: false }; }
  / ("ECH"i / "WAI"i) More text:Rest { return { kind: "message", text }; }
  / "WAR"i More _ Value { return { kind: "display" }; }

Goto = "GOT"i More _ label:Digits { return { kind: "goto", label }; }

Bracket
  = "(" { return { kind: "formStart" }; }
  / ")" { return { kind: "formEnd" }; }

// ---- Menus and the answers to their questions

Menu
  = "OPT"i More _ Escape (Blank Digits)? { return { kind: "up" }; }
  / "OPT"i More _ item:Digits Blank menu:Digits { return { kind: "option", item, menu }; }
  / "IGN"i More { return { kind: "ignore" }; }

Input
  = "POI"i More _ argument:(Fixed / PointArgument) { return { kind: "input", type: "point", argument }; }
  / "STR"i More Blank argument:(Fixed / TextArgument) { return { kind: "input", type: "text", argument }; }
  / "ANT"i More _ argument:(Fixed / YesNo) { return { kind: "input", type: "yesNo", argument }; }
  / type:("DIS"i { return "distance"; } / "WIN"i { return "angle"; }) More _ argument:(Fixed / Measure / NumberArgument)
    { return { kind: "input", type, argument }; }
  / type:("REA"i { return "real"; } / "INT"i { return "integer"; }) More _ argument:(Fixed / NumberArgument)
    { return { kind: "input", type, argument }; }

Fixed
  = "#" End { return { kind: "ask" }; }
  / "RET"i End { return { kind: "default" }; }
  / Escape End { return { kind: "escape" }; }
  / "INT"i End { return { kind: "undefined", what: "the INT key" }; }

Escape = "ESC"i / "END"i

Measure = "ZEI"i End { return { kind: "measure" }; }

YesNo
  = ("JA"i / "J"i / "1") { return { kind: "yesNo", value: true }; }
  / ("NEIN"i / "N"i / "0") { return { kind: "yesNo", value: false }; }

NumberArgument = value:Value { return { kind: "number", value }; }

TextArgument
  = value:(@(Formatted / TextVariableOrPart) End / Unquoted) { return { kind: "text", value }; }

PointArgument
  = "LLL"i End { return { kind: "eraseLine" }; }
  / "LLA"i End { return { kind: "restoreLine" }; }
  / variable:GeometryVariable End { return { kind: "stored", variable }; }
  / option:[RP]i (Blank "#")? (Blank? "Z"i)? End { return { kind: "follows", option: option.toUpperCase() }; }
  / option:[AKRP]i &{ return (tight = true); } Blank first:Coordinate Blank second:Coordinate
    { return { kind: "coordinates", option: option.toUpperCase(), first, second }; }
  / option:$("SP"i / "S2"i / "M2"i / "PX"i / "PY"i / "WX"i / "WY"i / [NLWDISMZFTO]i / [AK]i &End) (Blank Rest / End)
    { return { kind: "undefined", what: `the point option ${option.toUpperCase()}` }; }

Coordinate = "#" { return { kind: "ask" }; } / Value

// ---- Variables and files

Assignment
  = &"%" target:NumberVariable _ ":=" _ value:Value { return { kind: "assign", target, value }; }
  / target:TextVariable _ ":=" _ value:TextValue { return { kind: "assignText", target, value }; }

Variables
  = "VAR"i More Blank target:Target label:Label { return { kind: "ask", target, whole: false, label }; }
  / "VAI"i More Blank target:NumberTarget label:Label { return { kind: "ask", target, whole: true, label }; }
  / "DEL"i More Blank target:(TextVariable / NumberTarget) { return { kind: "delete", target }; }
  / "WER"i More Blank target:(TextVariable / NumberTarget) { return { kind: "probe", target }; }

Target = TextVariable / "%"? @GeometryVariable / NumberTarget

NumberTarget = "%" Blank? name:(Name / SystemName) { return variable("number", name); }

Label = Blank @Rest / !. { return ""; }

Files
  = "OPE"i More Blank name:FileName { return { kind: "open", name }; }
  / "INP"i More Blank target:(Target / NumberVariable) { return { kind: "read", target }; }
  / "OUT"i More Blank value:Written { return { kind: "write", value }; }
  / "CLO"i More { return { kind: "close" }; }
  / "COP"i More Blank from:FileWord Blank to:FileWord { return { kind: "copy", from, to }; }
  / "MKD"i More Blank name:FileName { return { kind: "makeFolder", name }; }
  / "PFD"i More Blank group:Rest { return { kind: "path", group }; }

Written
  = @GeometryVariable End
  / @(TextVariableOrPart / TextCall) End
  / value:Sum End { return { kind: "numberOrText", value, text: text().trimEnd() }; }
  / Unquoted

FileName = @TextVariable End / Unquoted

FileWord = @TextVariable !NotBlank / word:$NotBlank+ { return literal(word); }

// ---- Conditions

Condition = head:Conjunction tail:(_ "OR"i !NamePart _ @Conjunction)* { return logic("or", head, tail); }

Conjunction = head:Test tail:(_ "AND"i !NamePart _ @Test)* { return logic("and", head, tail); }

Test
  = "NOT"i !NamePart _ operand:Test { return { kind: "not", operand }; }
  / left:TextTerm _ relation:Relation _ right:(TextTerm / BareWord) { return { kind: "compareText", relation, left, right }; }
  / left:Value _ relation:Relation _ right:Value { return { kind: "compare", relation, left, right }; }
  / "(" _ @Condition _ ")"
  / "3D"i { return { kind: "flag", name: "3D" }; }
  / name:Name &{ return FLAGS.has(name.toUpperCase()); } { return { kind: "flag", name: name.toUpperCase() }; }

Relation = "<=" / ">=" / "<>" / "=" / "<" / ">"

// ---- Text

TextValue
  = head:TextTerm tail:(_ "+" _ @TextTerm)+ End { return { kind: "join", parts: [head, ...tail] }; }
  / @(Formatted / TextVariableOrPart / TextCall) End
  / TextVariable [ \t]* [+(] Rest { error("after a text variable, only +$NAME or (FIRST:LAST) can follow"); }
  / text:Rest { return literal(text); }

TextTerm = Quoted / TextVariableOrPart / TextCall

Quoted = '"' text:$[^"]* '"' { return literal(text); }

Unquoted = text:$.+ { return literal(text.trimEnd()); }

BareWord = word:$[^ \t()]+ { return literal(word); }

Formatted = &"%" operand:NumberVariable { return { kind: "formatted", operand }; }

TextVariableOrPart
  = of:TextVariable part:("(" _ @Sum _ ":" _ @Sum _ ")")?
    { return part ? { kind: "substring", of, first: part[0], last: part[1] } : of; }

TextCall
  = "CHR$"i _ "(" _ code:Sum _ ")" { return { kind: "character", code }; }
  / name:("LTU$"i / "UTL$"i) _ "(" _ operand:TextOperand _ ")" { return { kind: "recase", name: name.toUpperCase(), operand }; }
  / name:("TIM$"i / "DAT$"i) { return { kind: "clock", name: name.toUpperCase() }; }

TextOperand = TextTerm / text:$[^,()]+ { return literal(text); }

TextVariable = "$" name:(Name / SystemName) { return variable("text", name); }

// ---- Arithmetic

// A whole expression. Its length is kept because HiCAD limits it.
Value = value:Sum { return { ...value, length: text().replace(/[ \t]/g, "").length }; }

Sum = head:Product tail:(_ @[-+] _ @Product)* { return chain(head, tail); }

Product = head:Signed tail:(_ @[*/] _ @Signed)* { return chain(head, tail); }

Signed
  = "-" _ operand:Signed { return { kind: "negate", operand }; }
  / "+" _ @Signed
  / base:Atom exponent:(_ ("^" / "XHY"i !NamePart) _ @Signed)? { return exponent ? chain(base, [["^", exponent]]) : base; }

Atom
  = Number
  / "(" _ @Sum _ ")"
  / "XHY"i _ "(" _ base:Sum _ "," _ exponent:Sum _ ")" { return chain(base, [["^", exponent]]); }
  / name:("LEN"i / "ASC"i / "VAL"i / "IDX"i) _ "(" _ args:TextOperand|1..2, _ "," _| _ ")"
    { return { kind: "ofText", name: name.toUpperCase(), args }; }
  / name:Name _ "(" _ operand:Sum _ ")" { return { kind: "function", name: name.toUpperCase(), operand }; }
  / NumberVariable

Number
  = digits:$([0-9]+ ("." [0-9]*)?) { return { kind: "number", value: Number(digits) }; }
  / "." [0-9]+ { error(`a number needs a digit before its point: write 0${text()}`); }

NumberVariable = "%"? name:(!Keyword @Name / SystemName) { return variable("number", name); }

GeometryVariable
  = name:$([PL]i [0-9]) !NamePart { return variable(/^p/i.test(name) ? "point" : "line", name); }

// ---- Words

Keyword = ("AND"i / "OR"i / "NOT"i / "THEN"i / "GOTO"i / "XHY"i) !NamePart

Name = $([A-Za-zÄÖÜäöü] NamePart*)

SystemName = $("@" NamePart*)

NamePart = [A-Za-z0-9_ÄÖÜäöüß]

Digits = digits:$[0-9]+ { return Number(digits); }

More = [A-Za-z]*

Rest = text:$.* { return text.trim(); }

End = Blank? !.

Blank = [ \t]+

NotBlank = [^ \t]

_ = &{ return tight; } / [ \t]*
