"""The properties of cross-sections."""
