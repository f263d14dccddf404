$$ Takes a supplier's nested sheet apart, so that we can nest its parts anew
$$ Converted from unnest.txt by Macroport.
UNITS/MM
$$ Rapid moves are dotted, and lead-ins are open lines in magenta
$$ UNTRANSLATED unnest.txt line 4: Selection=Contour open
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 5: SubSelection=Color magenta
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 6: AddSelection=LineType dot
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 7: Action=Delete
$$   (NCL has no statement for editing a given drawing)
$$ Their engravings are cyan, and ours yellow
$$ UNTRANSLATED unnest.txt line 10: Selection=Color cyan
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 12: Action=SetColor
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 14: Action=SetLineType
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED unnest.txt line 21: Action=ExtractSheet
$$   (NCL has no statement for editing a given drawing)
FINI
