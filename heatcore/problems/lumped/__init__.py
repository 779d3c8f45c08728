"""Bodies at one temperature."""
