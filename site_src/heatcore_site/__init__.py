"""Private: the site build. Its public faces are the MkDocs plugin and the page syntax."""
