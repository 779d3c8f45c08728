"""The topics that problems are listed under, in teaching order."""

TOPICS = {
    "lumped": "Lumped bodies",
    "phase-change": "Melting and freezing",
    "series": "Walls, cylinders and spheres",
    "semi-infinite": "Semi-infinite solids",
    "multidimensional": "Two and three dimensions",
    "steady": "Steady conduction",
    "convection": "Forced convection",
}


def topic_rank(topic: str) -> tuple[int, str]:
    """A site's own topics come after these, in alphabetical order."""
    return list(TOPICS).index(topic) if topic in TOPICS else len(TOPICS), topic
