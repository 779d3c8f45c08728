"""From Markdown to a finished page, with or without MkDocs.

The Markdown extension leaves light placeholders, and `finish` fills them. Typeset maths and plots
are many times the size of the prose, so search and link checks run in between.
"""

from heatcore_site.pages.extension import HeatcoreExtension
from heatcore_site.pages.finishing import finish, maths

__all__ = ["HeatcoreExtension", "finish", "maths"]
