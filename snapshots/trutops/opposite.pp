$$ Makes the left-hand bracket from the right-hand one
$$ Converted from opposite.txt by Macroport.
UNITS/MM
PLACED=0
$$ The old label would be wrong
$$ UNTRANSLATED opposite.txt line 4: Selection=Type text
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED opposite.txt line 5: Action=Delete
$$   (NCL has no statement for editing a given drawing)
$$ Turn the blank over about x = 60, so that the film stays on the outside
$$ UNTRANSLATED opposite.txt line 8: Selection=All
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED opposite.txt line 11: Action=Mirror
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED opposite.txt line 12: Action=InvertBend
$$   (NCL has no statement for editing a given drawing)
$$ The long side goes with the grain
$$ UNTRANSLATED opposite.txt line 16: Action=Rotate
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED opposite.txt line 18: Action=Translate
$$   (NCL has no statement for editing a given drawing)
$$ The new label, as large as there is room for
$$ UNTRANSLATED opposite.txt line 25: Action=PlaceText
$$   (NCL has no statement for editing a given drawing)
LOOPST
IF (PLACED 'EQ' 0) THEN
  $$ UNTRANSLATED opposite.txt line 27: Action=RetryPlaceText
  $$   (NCL has no statement for editing a given drawing)
ENDIF
IF (PLACED 'EQ' 0) THEN
  $$ UNTRANSLATED opposite.txt line 30: Action=RetryPlaceText
  $$   (NCL has no statement for editing a given drawing)
ENDIF
LOOPND
FINI
