"""What the plugin adds to Material for MkDocs: navigation, header, scripts and checks."""
