$$ Post-processor for an ISO controller on a waterjet with one head
$$ Converted from post.lsp by Macroport.
UNITS/MM
$$ UNTRANSLATED post.lsp line 25: (DEFUN header ()
$$   (a post-processor converts only to TypeScript; --flatten writes what the
$$ program draws for given answers)
$$ block is left out.
$$ xy is left out.
$$ feed is left out.
$$ the feed is modal, so it is written only where it changes
$$ kerf is left out.
$$ header is left out.
$$ rapid is left out.
$$ line is left out.
$$ arc is left out.
$$ R is ambiguous from half a turn on
$$ piercing is left out.
$$ a mark needs no hole
$$ cutoff is left out.
$$ lets the water flush the tube
$$ stop is left out.
$$ footer is left out.
FINI
