"""The exercises of the built-in problems.

A recipe that has been released is frozen: any edit changes the exercise behind somebody's link.
That is why each repeats the properties, and reads nothing from its problem's defaults or checks.
"""

from heatcore._practice.recipes import deep, lumped, series, steady

RECIPES = lumped.RECIPES | series.RECIPES | deep.RECIPES | steady.RECIPES
