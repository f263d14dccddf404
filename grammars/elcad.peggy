// An ELCAD ASCII file as statements and their fields. It takes any text at all: what each keyword needs, and which of
// the manual's errors a flaw is, are the business of src/dialects/elcad/read.

File
  = _ @(@Statement _)*

// A line end is only white space, so a statement ends where no separator follows.
Statement
  = &"DIALOG"i word:Word _ Separator _ star:Star fields:Fields
    { return { head: word, fields: [[star], ...fields], end: range().end }; }
  / &"EMBEDDED_DATA"i word:Word _ Separator _ size:Atom data:Datum*
    { return { head: word, fields: [size, ...data].map((atom) => [atom]), end: range().end }; }
  / head:(Atom / Stray) fields:Fields
    { return { head, fields, end: range().end }; }

Fields
  = (_ Separator _ @Field)*

Field
  = first:Atom rest:(_ [&+] _ @(Atom / Nothing))* { return [first, ...rest]; }
  / nothing:Nothing { return [nothing]; }

Atom
  = Number / Word / Muddle / Text

Number
  = [+-]? ([0-9]+ ("." [0-9]*)? / "." [0-9]+) !(Alphanumeric / ".")
    { return { kind: "number", text: text(), offset: offset() }; }

Word
  = [A-Za-z] [A-Za-z0-9_]* !Alphanumeric { return { kind: "word", text: text().toUpperCase(), offset: offset() }; }

// Such as a number with an exponent.
Muddle
  = ([+-]? "."? [0-9] / Alphanumeric) (Alphanumeric / [._+-])* { return { kind: "other", text: text(), offset: offset() }; }

Text
  = quote:Quote body:$(letter:[^\n] &{ return letter !== quote; })* closing:[^\n]?
    { return { kind: closing ? "text" : "unclosed", text: body, offset: offset() }; }

Quote
  = !(Alphanumeric / Separator / Blank / [&+]) @.

Star
  = "*" { return { kind: "star", text: "*", offset: offset() }; }

Datum
  = (Blank / Separator)* !("ENDE"i !Alphanumeric) @Run

Run
  = (!(Blank / Separator) .)+ { return { kind: "other", text: text(), offset: offset() }; }

Stray
  = . { return { kind: "other", text: text(), offset: offset() }; }

Nothing
  = "" { return { kind: "nothing", text: "", offset: offset() }; }

Alphanumeric = [A-Za-z0-9\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u024F]
Separator = [,;/@]
Blank = [\x00-\x20\x7F\u00A0]
_ = Blank*
