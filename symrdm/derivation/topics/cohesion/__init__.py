"""The cohesion torsor."""
