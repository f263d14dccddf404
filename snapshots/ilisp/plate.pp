$$ Name plate, set up in a dialog
$$ Converted from plate.lsp by Macroport.
UNITS/MM
FIXINGS1TEXT="None"
FIXINGS2TEXT="Two holes"
FIXINGS3TEXT="Four holes"
$$ Start of name-plate
$$ UNTRANSLATED plate.lsp line 28: (SETQ dlg (GP-DIALOG "Name plate"))
$$   (a dialog (GP-DIALOG) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
$$ UNTRANSLATED plate.lsp line 29: e:text (field "Text:" "Pump 3")
$$   (a variable for symbols, dotted pairs, functions, files or controls
$$ converts only to TypeScript; --flatten writes what the program draws for
$$ given answers)
$$ UNTRANSLATED plate.lsp line 30: e:wide (field "Width:" "120")
$$   (a variable for symbols, dotted pairs, functions, files or controls
$$ converts only to TypeScript; --flatten writes what the program draws for
$$ given answers)
$$ UNTRANSLATED plate.lsp line 31: e:high (field "Height:" "40")
$$   (a variable for symbols, dotted pairs, functions, files or controls
$$ converts only to TypeScript; --flatten writes what the program draws for
$$ given answers)
$$ UNTRANSLATED plate.lsp line 32: (GP-LABEL dlg "Fixing:")
$$   (a dialog (GP-LABEL) converts only to TypeScript; --flatten writes what the
$$ program draws for given answers)
$$ UNTRANSLATED plate.lsp line 33: c:fixing (GP-CHOICE dlg *fixings* VALUE 1)
$$   (a dialog (GP-CHOICE) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
$$ UNTRANSLATED plate.lsp line 34: t:frame (GP-TOGGLE dlg "Marked frame" VALUE
$$ T)
$$   (a dialog (GP-TOGGLE) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
$$ UNTRANSLATED plate.lsp line 35: (GP-BUTTON dlg "OK" DEFAULT T ACTION on-ok)
$$   (a dialog (GP-BUTTON) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
$$ UNTRANSLATED plate.lsp line 36: (GP-BUTTON dlg "Cancel")
$$   (a dialog (GP-BUTTON) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
$$ UNTRANSLATED plate.lsp line 37: (IF (NOT (GP-SHOWMODAL dlg)) (QUIT
$$ "*Cancel*"))
$$   (a dialog (GP-SHOWMODAL) converts only to TypeScript; --flatten writes what
$$ the program draws for given answers)
PPRINT MACRO ERROR: nil is given where a number is needed
LOOPST
JUMPTO/THEEND
$$ Never reached: (SETQ fixing (GP-GETQ c:fixing VALUE))
$$ Never reached: ((= fixing 1) (holes-at (/ high 2.0)))
$$ what is on this layer is marked, and not cut
$$ The layer's name does not carry over.
$$ Never reached: (IF (GP-GETQ t:frame VALUE)
$$ Never reached: (CAD-TEXT (STRCASE (GP-GETQ e:text VALUE)) (LIST 16.0 (* high
$$ 0.375)) (/ high 4.0) 0.0)
$$ Left out, as it changes only the screen: CAD-REDRAW
$$ End of name-plate
$$ on-ok is left out.
$$ keeps the dialog open until both sizes are numbers that the machine can cut
$$ field is left out.
$$ holes-at is left out.
THEEND: CONTIN
LOOPND
FINI
