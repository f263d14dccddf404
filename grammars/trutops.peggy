// One line of a TruTops command file that is no comment. Which names and values there are is the business of tables.

Line
  = _ name:Word _ "=" _ value:Rest { return { name, value }; }
  / _ name:Word _ { error(`"${name.text}" needs an equals sign and a value after it`); }

Word
  = text:$[A-Za-z0-9_]+ { return { text, offset: offset() }; }

Rest
  = text:$.* { return { text: text.trimEnd(), offset: offset() }; }

_ = [ \t\u00A0]*
