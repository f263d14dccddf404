$$ Intake of customers' DXF files for the laser
$$ Run on every drawing before it is nested
$$ Converted from intake.txt by Macroport.
UNITS/MM
$$ The stock is named in texts such as "Werkstoff: 1.4301"
$$ UNTRANSLATED intake.txt line 7: Action=ExtractMaterial
$$   (NCL has no statement for editing a given drawing)
$$ Centre lines and hidden edges are not cut, but bend lines must stay
$$ UNTRANSLATED intake.txt line 10: Selection=LineType dashdot
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 11: AddSelection=LineType dash
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 12: DeSelection=Type bend
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 13: AddSelection=Type marker
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 14: Action=Delete
$$   (NCL has no statement for editing a given drawing)
$$ Customers draw M8 at its nominal size; we cut the tapping hole
$$ UNTRANSLATED intake.txt line 17: Selection=Type circle
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 18: SubSelection=Diameter 8
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 19: SubSelection=Color blue
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 21: Action=SetDiameter
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 23: Action=SetProcessingType
$$   (NCL has no statement for editing a given drawing)
$$ Whatever is still open cannot be cut out, so it is engraved
$$ UNTRANSLATED intake.txt line 26: Selection=Contour open
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED intake.txt line 28: Action=SetProcessingType
$$   (NCL has no statement for editing a given drawing)
$$ Exploded splines make the machine stutter
$$ UNTRANSLATED intake.txt line 32: CheckSmallCount=50
$$   (NCL has no statement for editing a given drawing)
FINI
