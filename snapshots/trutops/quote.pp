$$ Figures for the quotation of a punched and lasered cover
$$ Converted from quote.txt by Macroport.
UNITS/MM
$$ Keyholes and threads have tools of their own
$$ UNTRANSLATED quote.txt line 6: Action=ReplaceTemplates
$$   (NCL has no statement for editing a given drawing)
$$ UNTRANSLATED quote.txt line 6: Action=ReplaceTemplates
$$   (NCL has no statement for editing a given drawing)
$$ Relief slits of up to 1 mm need only one pass
$$ UNTRANSLATED quote.txt line 11: Action=ReplaceSlits
$$   (NCL has no statement for editing a given drawing)
$$ One row for the part
$$ UNTRANSLATED quote.txt line 20: Action=ExtractData
$$   (NCL has no statement for editing a given drawing)
$$ One row for each kind of hole
$$ UNTRANSLATED quote.txt line 27: Action=ExtractData,1,standard_count
$$   (NCL has no statement for editing a given drawing)
$$ One row for each bend
$$ UNTRANSLATED quote.txt line 33: Action=ExtractData,1,bendedge_count
$$   (NCL has no statement for editing a given drawing)
FINI
